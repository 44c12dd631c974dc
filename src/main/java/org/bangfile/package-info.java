/**
 * Creates and opens the standalone files. The types that they use are in {@code org.bangfile.file}.
 */
@NullMarked
package org.bangfile;

import org.jspecify.annotations.NullMarked;
