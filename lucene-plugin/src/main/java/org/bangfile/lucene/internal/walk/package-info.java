/**
 * The one traversal of a BANG file. A {@link org.bangfile.lucene.internal.walk.KeyBox} says where
 * to go, and each kind of walk what becomes of the matches.
 */
@NullMarked
package org.bangfile.lucene.internal.walk;

import org.jspecify.annotations.NullMarked;
