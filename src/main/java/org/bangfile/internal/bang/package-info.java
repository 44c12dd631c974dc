/** The dynamic BANG file, after Freeston (1987) and Lian (1988). */
@NullMarked
package org.bangfile.internal.bang;

import org.jspecify.annotations.NullMarked;
