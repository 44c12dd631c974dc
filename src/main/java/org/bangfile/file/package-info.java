/** The interface of the standalone files, with their engines and errors. */
@NullMarked
package org.bangfile.file;

import org.jspecify.annotations.NullMarked;
