package org.bangfile.lucene.internal.plan;

import java.io.IOException;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PointValues;
import org.bangfile.lucene.internal.walk.FileSearch;
import org.jspecify.annotations.Nullable;

/**
 * What a query asks of one field of several dimensions, so that the field's BANG file can answer.
 */
sealed interface Region permits Boxes, Area {
  String field();

  /** Returns a segment's points, or null if none can match. Refuses a field of another shape. */
  @Nullable PointValues valuesIn(LeafReader reader) throws IOException;

  /** Returns null unless the reader's field is a BANG file whose directory can answer. */
  @Nullable FileSearch searchIn(LeafReader reader, PointValues values) throws IOException;
}
