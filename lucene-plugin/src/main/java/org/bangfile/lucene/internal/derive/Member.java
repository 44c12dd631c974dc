package org.bangfile.lucene.internal.derive;

import org.apache.lucene.util.IOSupplier;
import org.bangfile.lucene.internal.format.SumKind;
import org.bangfile.lucene.internal.read.DerivedMember;

/**
 * A field that can serve, as its survey found it.
 *
 * @param description as if it came first, and the composite held every doc
 * @param severalCount the docs that have several values
 * @param sum the sum that the directory should keep of each of its columns
 * @param cursors opens its values, any number of times
 */
record Member(
    DerivedMember description, int severalCount, SumKind sum, IOSupplier<ValueCursor> cursors) {

  int columns() {
    return description.kind().columns();
  }

  /** Returns its description in a composite. */
  DerivedMember placed(int firstColumn, boolean hasMissing) {
    return new DerivedMember(
        description.field(),
        description.kind(),
        firstColumn,
        description.pointBytes(),
        description.docValues(),
        description.docCount(),
        description.valueCount(),
        hasMissing,
        description.codings());
  }
}
