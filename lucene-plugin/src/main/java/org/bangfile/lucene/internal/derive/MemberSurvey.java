package org.bangfile.lucene.internal.derive;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bangfile.lucene.internal.format.PointBuffer;
import org.bangfile.lucene.internal.write.ColumnSurvey;
import org.jspecify.annotations.Nullable;

/** One pass over a member: its docs, and what its values need of a coding. */
final class MemberSurvey {
  final List<ColumnSurvey> columns = new ArrayList<>();

  /** The docs with a value. */
  int docCount;

  /** The docs with several. */
  int severalCount;

  /**
   * Reads every doc.
   *
   * @param bytes the width of a value
   * @param fingerprint takes in one value of each doc, unless it is null
   */
  MemberSurvey(
      ValueCursor cursor, int dimensions, int bytes, int maxDoc, @Nullable Fingerprint fingerprint)
      throws IOException {
    for (int dimension = 0; dimension < dimensions; dimension++) {
      columns.add(new ColumnSurvey(bytes));
    }
    Window window = new Window(dimensions, Window.DOCS);
    PointBuffer present = new PointBuffer(dimensions, Window.DOCS);
    int first = 0;
    while (first < maxDoc) {
      int docs = Math.min(Window.DOCS, maxDoc - first);
      cursor.read(first, docs, window);
      gather(window, first, docs, present);
      docCount += present.size;
      for (int dimension = 0; dimension < dimensions && present.size > 0; dimension++) {
        columns.get(dimension).add(present.columns[dimension], present.size);
      }
      if (fingerprint != null) {
        fingerprint.add(present);
      }
      first += docs;
    }
  }

  private void gather(Window window, int first, int docs, PointBuffer present) {
    int size = 0;
    int several = 0;
    for (int i = 0; i < docs; i++) {
      present.docs[size] = first + i;
      size += window.counts[i] == Window.NONE ? 0 : 1;
      several += window.counts[i] == Window.SEVERAL ? 1 : 0;
    }
    present.size = size;
    severalCount += several;
    for (int dimension = 0; dimension < columns.size(); dimension++) {
      long[] from = window.values[dimension];
      long[] to = present.columns[dimension];
      if (size == docs) {
        System.arraycopy(from, 0, to, 0, docs);
      } else {
        for (int i = 0; i < size; i++) {
          to[i] = from[present.docs[i] - first];
        }
      }
    }
  }
}
