package org.bangfile.lucene.internal.derive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bangfile.lucene.internal.format.PackedColumn;
import org.bangfile.lucene.internal.kernel.BitPacking;
import org.bangfile.lucene.internal.write.ColumnSurvey;
import org.jspecify.annotations.Nullable;

/**
 * The windows that a survey read, packed on the heap as long as they fit a budget, which those of a
 * flush do. Unpacking them costs a fraction of reading doc values again.
 */
final class Recording implements ValueCursor {
  /** The heap that a window takes besides its arrays' contents. */
  private static final int OVERHEAD = 96;

  /** A packed column for each dimension, and the counts unless each doc has one value. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Packed(byte[][] columns, byte @Nullable [] counts) {}

  private final List<Packed> windows = new ArrayList<>();
  private final long budget;
  private long used;

  Recording(long budget) {
    this.budget = budget;
  }

  /** Whether it has every window of a survey. */
  boolean isWhole() {
    return !windows.isEmpty();
  }

  long heapBytes() {
    return isWhole() ? used : 0;
  }

  /** Takes in the next window, whose values the surveys of its columns have seen. */
  void add(Window window, int docs, boolean eachHasOne, List<ColumnSurvey> surveys) {
    if (used > budget) {
      return;
    }
    byte[][] columns = new byte[surveys.size()][];
    for (int dimension = 0; dimension < columns.length; dimension++) {
      long min = surveys.get(dimension).min();
      long max = surveys.get(dimension).max();
      int bytes = BitPacking.bytes(docs, BitPacking.width(max - min));
      columns[dimension] = new byte[PackedColumn.HEADER_BYTES + bytes + BitPacking.SLACK];
      PackedColumn.write(window.values[dimension], docs, min, max, columns[dimension], 0);
      used += columns[dimension].length;
    }
    used += OVERHEAD + (eachHasOne ? 0 : docs);
    windows.add(new Packed(columns, eachHasOne ? null : Arrays.copyOf(window.counts, docs)));
    if (used > budget) {
      windows.clear();
    }
  }

  /** Reads a whole window, or a single doc. */
  @Override
  public void read(int firstDoc, int docs, Window window) {
    Packed packed = windows.get(firstDoc / Window.DOCS);
    int at = firstDoc % Window.DOCS;
    if (packed.counts == null) {
      Arrays.fill(window.counts, 0, docs, Window.ONE);
    } else {
      System.arraycopy(packed.counts, at, window.counts, 0, docs);
    }
    for (int dimension = 0; dimension < packed.columns.length; dimension++) {
      if (docs == 1) {
        window.values[dimension][0] = PackedColumn.get(packed.columns[dimension], at);
      } else {
        PackedColumn.read(packed.columns[dimension], 0, docs, window.values[dimension], 0);
      }
    }
  }
}
