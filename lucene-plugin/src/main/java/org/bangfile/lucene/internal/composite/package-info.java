/**
 * Several attributes in one point: how they are laid out, and how clauses on them become one box.
 */
@NullMarked
package org.bangfile.lucene.internal.composite;

import org.jspecify.annotations.NullMarked;
