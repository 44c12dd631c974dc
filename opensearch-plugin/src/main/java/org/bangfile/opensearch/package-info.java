/**
 * The OpenSearch plugin. Its interface is the settings, mappings and queries of {@code
 * docs/opensearch.md}: the public classes are for the server to load, not for programs.
 */
@NullMarked
package org.bangfile.opensearch;

import org.jspecify.annotations.NullMarked;
