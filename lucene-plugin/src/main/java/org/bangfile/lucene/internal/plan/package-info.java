/** Takes a query apart, and chooses for each segment between the directory and stock's way. */
@NullMarked
package org.bangfile.lucene.internal.plan;

import org.jspecify.annotations.NullMarked;
