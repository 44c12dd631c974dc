/** Checksummed pages in one file, behind an LRU buffer, with atomic commits by shadow paging. */
@NullMarked
package org.bangfile.internal.store;

import org.jspecify.annotations.NullMarked;
