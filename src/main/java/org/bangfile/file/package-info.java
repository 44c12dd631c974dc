/** The interface of the standalone files, with their options and errors. */
@NullMarked
package org.bangfile.file;

import org.jspecify.annotations.NullMarked;
