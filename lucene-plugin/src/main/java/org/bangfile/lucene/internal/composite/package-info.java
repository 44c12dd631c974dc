/** The field of a {@code Composite}: several attributes in one point that is added to each doc. */
@NullMarked
package org.bangfile.lucene.internal.composite;

import org.jspecify.annotations.NullMarked;
