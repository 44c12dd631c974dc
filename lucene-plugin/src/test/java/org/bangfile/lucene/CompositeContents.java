package org.bangfile.lucene;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bangfile.lucene.internal.format.BucketReader;
import org.bangfile.lucene.internal.format.ColumnCoding;
import org.bangfile.lucene.internal.format.FieldMeta;
import org.bangfile.lucene.internal.format.Page;
import org.bangfile.lucene.internal.format.PageTotals;
import org.bangfile.lucene.internal.format.PointBuffer;
import org.bangfile.lucene.internal.format.SumKind;
import org.bangfile.lucene.internal.read.BangPointValues;

/** Reads all of a composite's file, and checks its totals in exact arithmetic on the way. */
final class CompositeContents {
  private final BangPointValues points;
  private final FieldMeta file;
  private final Map<Integer, long[]> keysByDoc = new TreeMap<>();

  private CompositeContents(BangPointValues points) {
    this.points = points;
    file = points.field();
  }

  static Map<Integer, long[]> keysByDoc(BangPointValues points) throws IOException {
    CompositeContents contents = new CompositeContents(points);
    contents.read(points.openRoot());
    return contents.keysByDoc;
  }

  private List<long[]> read(Page page) throws IOException {
    List<long[]> all = new ArrayList<>();
    List<long[]> afterFirst = new ArrayList<>();
    for (int entry = 0; entry < page.size(); entry++) {
      List<long[]> rows = page.isPage(entry) ? read(page.child(entry)) : readBucket(page, entry);
      assertTotals(rows, page.totals(), entry, entry + 1);
      all.addAll(rows);
      afterFirst.addAll(entry == 0 ? List.of() : rows);
    }
    assertTotals(afterFirst, page.totals(), 1, page.size());
    return all;
  }

  private List<long[]> readBucket(Page page, int entry) throws IOException {
    List<long[]> rows = new ArrayList<>();
    PointBuffer block = new PointBuffer(file.codings().length, file.bucketCapacity());
    BucketReader bucket = points.openBuckets();
    bucket.open(page, entry);
    while (bucket.nextBlock()) {
      bucket.docs().readAll(block.docs, 0);
      bucket.readKeys(block.columns, 0);
      for (int i = 0; i < bucket.docs().count(); i++) {
        long[] row = new long[block.columns.length];
        for (int column = 0; column < row.length; column++) {
          row[column] = block.columns[column][i];
        }
        assertNull(keysByDoc.put(block.docs[i], row));
        rows.add(row);
      }
    }
    return rows;
  }

  private void assertTotals(List<long[]> rows, PageTotals totals, int from, int to)
      throws IOException {
    for (int column = 0; column < file.codings().length; column++) {
      ColumnCoding coding = file.codings()[column];
      List<Long> values = new ArrayList<>();
      for (long[] row : rows) {
        if (Long.compareUnsigned(row[column], coding.maxKey()) <= 0) {
          values.add(coding.value(row[column]));
        }
      }
      assertEquals(rows.size() - values.size(), totals.missing(from, to, column));
      SumKind kind = file.pages().totals().sum(column);
      if (kind == SumKind.STEPS) {
        BigInteger steps =
            unsigned(totals.stepsHigh(from, to, column))
                .shiftLeft(Long.SIZE)
                .add(unsigned(totals.stepsLow(from, to, column)));
        assertEquals(
            values.stream().map(value -> unsigned(value)).reduce(BigInteger.ZERO, BigInteger::add),
            unsigned(coding.base())
                .multiply(BigInteger.valueOf(values.size()))
                .add(steps.multiply(unsigned(coding.stride()))));
      } else if (kind.isFloating() && to == from + 1) {
        BigDecimal exact = BigDecimal.ZERO;
        double size = 0;
        for (long value : values) {
          exact = exact.add(new BigDecimal(kind.number(value)));
          size += Math.abs(kind.number(value));
        }
        double sum = exact.doubleValue();
        assertEquals(sum, totals.floatingSum(from, column), Math.ulp(sum) + size * 1e-28);
      }
    }
  }

  private static BigInteger unsigned(long number) {
    return new BigInteger(Long.toUnsignedString(number));
  }
}
