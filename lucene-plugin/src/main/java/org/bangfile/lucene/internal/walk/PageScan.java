package org.bangfile.lucene.internal.walk;

import java.io.IOException;
import org.apache.lucene.index.PointValues.Relation;
import org.bangfile.lucene.internal.format.Digits;
import org.bangfile.lucene.internal.format.Page;
import org.bangfile.lucene.internal.format.PageLayout;
import org.bangfile.lucene.internal.kernel.ByteScan;

/** Compares all the entries of a page with a box, by the digits of their bounds. */
final class PageScan {
  private final byte[] digits = new byte[2 * PageLayout.MAX_ENTRIES];
  private final DigitRange range = new DigitRange();

  /** The entries that may meet the box. */
  long meeting;

  /** Those of them that surely lie inside it. */
  long inside;

  /** The columns in which the box cuts the page. */
  int cut;

  /** Scans a page, of which the box may cut the given columns. */
  void scan(KeyBox box, Page page, int columns) throws IOException {
    int size = page.size();
    meeting = page.entries();
    inside = meeting;
    cut = 0;
    for (int rest = columns & ~KeyBox.SHAPED; rest != 0 && meeting != 0; rest &= rest - 1) {
      int column = Integer.numberOfTrailingZeros(rest);
      long min = page.min(column);
      long max = page.max(column);
      if (box.misses(column, min, max)) {
        meeting = 0;
      } else if (!box.covers(column, min, max)) {
        cut |= 1 << column;
        range.set(box.low[column], box.high[column], min, max);
        page.readDigits(column, digits);
        meeting &=
            ByteScan.select(digits, 0, 0, range.last)
                & ByteScan.select(digits, size, range.first, Digits.MAX);
        inside &=
            ByteScan.select(digits, 0, range.firstSure, Digits.MAX)
                & ByteScan.select(digits, size, 0, range.lastSure);
      }
    }
    for (int rest = cut & box.holed; rest != 0; rest &= rest - 1) {
      scanHoles(box, page, Integer.numberOfTrailingZeros(rest));
    }
    if ((columns & KeyBox.SHAPED) != 0) {
      for (ShapeFilter shape : box.shapes) {
        scanShape(box, page, shape);
      }
    }
    inside &= meeting;
  }

  private void scanShape(KeyBox box, Page page, ShapeFilter shape) throws IOException {
    for (long rest = meeting; rest != 0; rest &= rest - 1) {
      int entry = Long.numberOfTrailingZeros(rest);
      Relation relation = shape.relate(box, page, entry);
      if (relation == Relation.CELL_OUTSIDE_QUERY) {
        meeting &= ~(1L << entry);
      } else if (relation == Relation.CELL_CROSSES_QUERY) {
        inside &= ~(1L << entry);
        cut |= KeyBox.SHAPED;
      }
    }
  }

  private void scanHoles(KeyBox box, Page page, int column) throws IOException {
    long[] spans = box.spans(column);
    for (long rest = meeting; rest != 0; rest &= rest - 1) {
      int entry = Long.numberOfTrailingZeros(rest);
      long min = page.min(entry, column);
      long max = page.max(entry, column);
      if (Spans.misses(spans, min, max)) {
        meeting &= ~(1L << entry);
      } else if (!Spans.covers(spans, min, max)) {
        inside &= ~(1L << entry);
      }
    }
  }
}
