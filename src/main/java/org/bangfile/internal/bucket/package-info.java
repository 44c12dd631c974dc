/** What every engine shares: its settings, the buckets, and the contract of a directory. */
@NullMarked
package org.bangfile.internal.bucket;

import org.jspecify.annotations.NullMarked;
