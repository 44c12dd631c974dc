/** Measures how any Lucene index stores its point fields, and checks it for damage. */
@NullMarked
package org.bangfile.cli.inspect;

import org.jspecify.annotations.NullMarked;
