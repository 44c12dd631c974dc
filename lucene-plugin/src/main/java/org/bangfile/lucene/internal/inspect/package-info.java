/** Describes and verifies a BANG file, for tools and tests. */
@NullMarked
package org.bangfile.lucene.internal.inspect;

import org.jspecify.annotations.NullMarked;
