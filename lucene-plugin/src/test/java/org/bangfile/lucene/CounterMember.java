package org.bangfile.lucene;

import java.util.List;
import java.util.Random;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.search.FieldExistsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.SortField;

/** A number that has one doc value and no point, which is the kind that Lucene can update. */
record CounterMember(String name, Spread spread) implements RandomField.Member {
  @Override
  public void addTo(Document doc, Random random) {
    if (doc.getField(name) == null) {
      doc.add(new NumericDocValuesField(name, spread.next(random)));
    }
  }

  /** Returns an update that sets the value, or now and then removes it. */
  Field update(Random random) {
    return new NumericDocValuesField(
        name, random.nextInt(4) == 0 ? null : Long.valueOf(spread.any(random)));
  }

  @Override
  public Query query(Random random) {
    return switch (random.nextInt(4)) {
      case 0 -> new FieldExistsQuery(name);
      case 1 -> NumericDocValuesField.newSlowExactQuery(name, spread.any(random));
      case 2 ->
          NumericDocValuesField.newSlowSetQuery(name, spread.any(random), spread.any(random), 0);
      default -> condition(random);
    };
  }

  @Override
  public Query condition(Random random) {
    Spread.Box range = spread.box(random, 1);
    long low = random.nextInt(8) == 0 ? Long.MIN_VALUE : range.low[0];
    return NumericDocValuesField.newSlowRangeQuery(name, low, range.high[0]);
  }

  @Override
  public SortField sortField(Random random) {
    return new SortField(
        name, SortField.Type.LONG, random.nextBoolean(), (long) spread.any(random));
  }

  @Override
  public List<GroupOracle.Field> grouped() {
    return List.of(new GroupOracle.Field(name, GroupOracle.Type.LONG));
  }
}
