/** A segment's files, and the routing of each field to a BANG file or to the stock format. */
@NullMarked
package org.bangfile.lucene.internal.segment;

import org.jspecify.annotations.NullMarked;
