/** What the other packages know of a shard and of one search in it. */
@NullMarked
package org.bangfile.opensearch.internal.shard;

import org.jspecify.annotations.NullMarked;
