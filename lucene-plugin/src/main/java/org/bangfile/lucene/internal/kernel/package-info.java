/** The innermost loops: comparing 64 bytes at once, and packing bits. */
@NullMarked
package org.bangfile.lucene.internal.kernel;

import org.jspecify.annotations.NullMarked;
