package org.bangfile.lucene.internal.format;

import java.util.List;
import org.bangfile.lucene.internal.kernel.BitPacking;

/**
 * What a page adds up for its entries, and where. Each column has a list of running counts of its
 * missing values, then a list of sums. Either may be absent, and in a plain field all are.
 */
public final class TotalsLayout {
  /** The layout of a directory that adds up nothing. */
  public static final TotalsLayout NONE = new TotalsLayout(List.of(), 0);

  /** One column: its coding, whether the key after its last stands for no value, and its sum. */
  public record Column(ColumnCoding coding, boolean hasMissing, SumKind sum) {
    /** Returns the greatest key, which is the one for no value if there is one. */
    public long lastKey() {
      return coding.maxKey() + (hasMissing ? 1 : 0);
    }
  }

  final Column[] columns;
  final int countBytes;

  /** In a page of n entries, a list starts n times so many bytes into the totals. */
  final int[] missingAt;

  final int[] sumAt;
  final int[] sumBytes;
  final int entryBytes;

  /** Creates the layout for a file with so many points. */
  public TotalsLayout(List<Column> columns, long points) {
    this.columns = columns.toArray(Column[]::new);
    countBytes = BitPacking.bytes(1, BitPacking.bits(points));
    missingAt = new int[columns.size()];
    sumAt = new int[columns.size()];
    sumBytes = new int[columns.size()];
    int at = 0;
    for (int i = 0; i < columns.size(); i++) {
      Column column = columns.get(i);
      long lastStep = column.coding.step(column.coding.maxKey());
      missingAt[i] = at;
      sumAt[i] = at + (column.hasMissing ? countBytes : 0);
      sumBytes[i] =
          switch (column.sum) {
            case NONE -> 0;
            case STEPS -> BitPacking.bytes(1, BitPacking.bits(lastStep) + BitPacking.bits(points));
            case FLOAT, DOUBLE -> Double.BYTES;
          };
      at = sumAt[i] + sumBytes[i];
    }
    entryBytes = at;
  }

  /** Returns the indexed columns of a composite, and none for a plain field. */
  public List<Column> columns() {
    return List.of(columns);
  }

  /** Returns which sum is kept of a column. */
  public SumKind sum(int column) {
    return column < columns.length ? columns[column].sum : SumKind.NONE;
  }

  /** Whether some points have no value in a column. */
  public boolean hasMissing(int column) {
    return column < columns.length && columns[column].hasMissing;
  }
}
