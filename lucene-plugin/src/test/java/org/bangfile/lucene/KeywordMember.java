package org.bangfile.lucene;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.document.SortedDocValuesField;
import org.apache.lucene.document.SortedSetDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.FieldExistsQuery;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.SortedSetSelector;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TermRangeQuery;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.util.BytesRef;

/**
 * A keyword of one value, of a few, or of nearly one for each doc.
 *
 * @param single whether it is a term beside sorted doc values, and not a {@link KeywordField}
 */
record KeywordMember(String name, boolean single, Spread spread) implements RandomField.Member {
  @Override
  public void addTo(Document doc, Random random) {
    BytesRef value = keyword(spread.next(random));
    if (!single) {
      doc.add(new KeywordField(name, value, Store.NO));
    } else if (doc.getField(name) == null) {
      doc.add(new StringField(name, value, Store.NO));
      doc.add(new SortedDocValuesField(name, value));
    }
  }

  @Override
  public Query query(Random random) {
    BytesRef value = any(random);
    return switch (random.nextInt(11)) {
      case 0 -> new FieldExistsQuery(name);
      case 9 -> new WildcardQuery(new Term(name, "*" + random.nextInt(10)));
      case 10 ->
          new PrefixQuery(
              new Term(name, Integer.toString(random.nextInt(4))),
              MultiTermQuery.DOC_VALUES_REWRITE);
      case 1 -> SortedSetDocValuesField.newSlowExactQuery(name, value);
      case 2 -> SortedSetDocValuesField.newSlowSetQuery(name, some(random));
      case 3 -> new TermInSetQuery(name, some(random));
      case 4 -> {
        value.length = random.nextInt(Math.min(value.length, 3) + 1);
        yield new PrefixQuery(new Term(name, value));
      }
      case 5, 6 -> range(random);
      default -> condition(random);
    };
  }

  @Override
  public Query condition(Random random) {
    return switch (random.nextInt(5)) {
      case 3 -> range(random);
      case 4 -> query(random);
      case 0 -> new TermQuery(new Term(name, any(random)));
      case 1 -> KeywordField.newExactQuery(name, any(random));
      default -> KeywordField.newSetQuery(name, some(random));
    };
  }

  private Query range(Random random) {
    BytesRef low = random.nextInt(4) == 0 ? null : any(random);
    BytesRef high = random.nextInt(4) == 0 ? null : any(random);
    boolean withLow = low == null || random.nextBoolean();
    boolean withHigh = high == null || random.nextBoolean();
    return random.nextBoolean()
        ? new TermRangeQuery(name, low, high, withLow, withHigh)
        : SortedSetDocValuesField.newSlowRangeQuery(name, low, high, withLow, withHigh);
  }

  @Override
  public SortField sortField(Random random) {
    if (single) {
      Object missing = random.nextBoolean() ? SortField.STRING_FIRST : SortField.STRING_LAST;
      return new SortField(name, SortField.Type.STRING, random.nextBoolean(), missing);
    }
    return KeywordField.newSortField(
        name,
        random.nextBoolean(),
        random.nextBoolean() ? SortedSetSelector.Type.MIN : SortedSetSelector.Type.MAX,
        random.nextBoolean() ? SortField.STRING_FIRST : SortField.STRING_LAST);
  }

  /** Lucene rewrites a set of up to 16 terms, and not a larger one. */
  private List<BytesRef> some(Random random) {
    return Stream.generate(() -> any(random)).limit(1L << random.nextInt(7)).toList();
  }

  private BytesRef any(Random random) {
    return keyword(spread.any(random));
  }

  /** The empty term is the least, and no term follows all those that start with 0xff. */
  private static BytesRef keyword(int value) {
    return switch (value) {
      case 1 -> new BytesRef();
      case 2 -> new BytesRef(new byte[] {-1, -1});
      default -> new BytesRef(Integer.toString(value, 16));
    };
  }

  @Override
  public List<GroupOracle.Field> grouped() {
    return List.of(new GroupOracle.Field(name, GroupOracle.Type.KEYWORD));
  }
}
