/** Runs the same searches over the cities of the world on the BANG codec and on the stock one. */
@NullMarked
package org.bangfile.cli.demo;

import org.jspecify.annotations.NullMarked;
