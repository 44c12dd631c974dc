/** Measures how any Lucene index stores its point fields. */
@NullMarked
package org.bangfile.cli.inspect;

import org.jspecify.annotations.NullMarked;
