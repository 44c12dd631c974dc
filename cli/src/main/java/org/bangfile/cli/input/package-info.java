/** Reads tables as people save them: finds the encoding, the dialect and how cells are spelled. */
@NullMarked
package org.bangfile.cli.input;

import org.jspecify.annotations.NullMarked;
