package org.bangfile.lucene;

import java.util.List;
import java.util.Random;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.DoubleDocValuesField;
import org.apache.lucene.document.DoublePoint;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.search.FieldExistsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.SortField;

/**
 * A {@link DoublePoint} whose doc values cannot stand in for it: it has none, or they are its raw
 * bits, or they are other numbers.
 */
record PointMember(String name, Beside beside, Spread spread) implements RandomField.Member {
  enum Beside {
    NOTHING,
    RAW_BITS,
    NEGATED
  }

  @Override
  public void addTo(Document doc, Random random) {
    if (beside != Beside.NOTHING && doc.getField(name) != null) {
      return;
    }
    double value = spread.next(random) / 4.0;
    doc.add(new DoublePoint(name, value));
    if (beside != Beside.NOTHING) {
      doc.add(new DoubleDocValuesField(name, beside == Beside.RAW_BITS ? value : -value));
    }
  }

  @Override
  public Query query(Random random) {
    if (beside == Beside.NOTHING || random.nextInt(3) == 0) {
      return DoublePoint.newSetQuery(name, spread.any(random) / 4.0, spread.any(random) / 4.0, 0);
    }
    long bits = Double.doubleToRawLongBits(spread.any(random) / 4.0);
    return random.nextBoolean()
        ? new FieldExistsQuery(name)
        : NumericDocValuesField.newSlowRangeQuery(name, bits, Long.MAX_VALUE);
  }

  @Override
  public Query condition(Random random) {
    Spread.Box range = spread.box(random, 1);
    return DoublePoint.newRangeQuery(name, range.low[0] / 4.0, range.high[0] / 4.0);
  }

  /** Lucene's own sort needs doc values that agree with the points. */
  @Override
  public SortField sortField(Random random) {
    return beside == Beside.RAW_BITS
        ? new SortField(name, SortField.Type.DOUBLE, random.nextBoolean())
        : SortField.FIELD_DOC;
  }

  @Override
  public List<GroupOracle.Field> grouped() {
    return beside == Beside.NOTHING
        ? List.of()
        : List.of(new GroupOracle.Field(name, GroupOracle.Type.RAW_DOUBLE));
  }
}
