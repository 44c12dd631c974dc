/** Box searches that walk the directory themselves: from pages to buckets to hits. */
@NullMarked
package org.bangfile.lucene.internal.search;

import org.jspecify.annotations.NullMarked;
