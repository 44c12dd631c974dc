/** Creates and opens the standalone files. Their interface is in {@code org.bangfile.file}. */
@NullMarked
package org.bangfile;

import org.jspecify.annotations.NullMarked;
