/**
 * A balanced tree of pages of ⟨r,l⟩ entries, under both the BANG file and the multilevel grid file.
 */
@NullMarked
package org.bangfile.internal.tree;

import org.jspecify.annotations.NullMarked;
