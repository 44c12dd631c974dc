/**
 * The Solr plugin. Its interface is the configuration and the queries of {@code docs/solr.md}: the
 * public classes are for those files to name, not for programs.
 */
@NullMarked
package org.bangfile.solr;

import org.jspecify.annotations.NullMarked;
