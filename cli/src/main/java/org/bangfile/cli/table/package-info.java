/** Tables as users have them: decoding and parsing files, typing columns, and writing rows. */
@NullMarked
package org.bangfile.cli.table;

import org.jspecify.annotations.NullMarked;
