/** Puts a shard's filters, sorts and counts on the fast path. */
@NullMarked
package org.bangfile.opensearch.internal.search;

import org.jspecify.annotations.NullMarked;
