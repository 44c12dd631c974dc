package org.bangfile.bench.request;

import static org.apache.lucene.util.NumericUtils.sortableLongToDouble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.DoubleField;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.IntField;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.document.LongField;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.document.SortedNumericDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.IndexOrDocValuesQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.SortedNumericSortField;
import org.apache.lucene.search.SortedSetSortField;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.BytesRef;
import org.bangfile.bench.data.Columns;
import org.bangfile.lucene.BangCodec;
import org.bangfile.lucene.BangSearcher;
import org.bangfile.lucene.Composite;
import org.jspecify.annotations.Nullable;

/** How the rows are indexed. */
public enum Store {
  /** Stock Lucene, with points and doc values for each number. */
  POINTS,
  /** Stock Lucene, with doc values and their skippers. */
  SKIPPERS,
  /** As {@link #POINTS}, in an index that is sorted by the first number. */
  SORTED_BY_FIRST,
  /** The same by the second number, descending, which is the order of the top ten. */
  SORTED_BY_SECOND,
  /** The same by the keyword. */
  SORTED_BY_KEYWORD,
  /** The docs of {@link #POINTS}, with a composite that the codec derives. */
  DERIVED,
  /** Those docs with the field of a {@code Composite}. */
  FIELD;

  /**
   * Returns those of some stores that answer rightly on a table. Lucene 10.6's skippers lose hits
   * among values that are over 2^63 apart, as are the bits of doubles on both sides of zero.
   */
  static List<Store> fitFor(Sheet sheet, Store... stores) {
    boolean isWide =
        IntStream.range(0, sheet.numbers())
            .anyMatch(column -> sheet.max(column) - sheet.min(column) < 0);
    return Stream.of(stores).filter(store -> store != SKIPPERS || !isWide).toList();
  }

  boolean isStock() {
    return this != DERIVED && this != FIELD;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** Returns the order of the index, or null if it has none. */
  @Nullable Sort sort(Sheet sheet) {
    SortField first = new SortedNumericSortField(Sheet.NUMBERS.getFirst(), SortField.Type.LONG);
    return switch (this) {
      case SORTED_BY_FIRST -> new Sort(first);
      case SORTED_BY_SECOND -> Request.bySecond(sheet);
      case SORTED_BY_KEYWORD -> new Sort(new SortedSetSortField(Sheet.KEYWORD, false), first);
      default -> null;
    };
  }

  /** Returns the searcher that suits this index, with the query cache off. */
  IndexSearcher searcher(IndexReader reader) {
    IndexSearcher searcher = isStock() ? new IndexSearcher(reader) : new BangSearcher(reader);
    searcher.setQueryCache(null);
    return searcher;
  }

  /** Returns the default settings, with this codec. */
  IndexWriterConfig config(IndexWriterConfig config, Sheet sheet, boolean floor) {
    if (isStock()) {
      return config;
    }
    List<String> members =
        new ArrayList<>(IntStream.range(0, numbers(sheet, floor)).mapToObj(Sheet::field).toList());
    if (sheet.hasKeyword()) {
      members.add(Sheet.KEYWORD);
    }
    return config.setCodec(
        this == FIELD
            ? BangCodec.create()
            : BangCodec.create().withComposite(members.toArray(String[]::new)));
  }

  private static int numbers(Sheet sheet, boolean floor) {
    return sheet.numbers() + (floor ? 1 : 0);
  }

  static Composite composite(Sheet sheet) {
    Composite.Builder builder = Composite.named("all");
    for (int column = 0; column < Sheet.NUMBERS.size(); column++) {
      String field = Sheet.NUMBERS.get(column);
      builder = sheet.isInt(column) ? builder.addInt(field) : builder.addLong(field);
    }
    return builder.build();
  }

  /** Returns the doc of each row. For the floor it has a fourth number, a text and a box. */
  IntFunction<Document> documents(Sheet sheet, boolean floor) {
    Composite composite = this == FIELD ? composite(sheet) : null;
    List<String> fields = IntStream.range(0, numbers(sheet, floor)).mapToObj(Sheet::field).toList();
    List<SortField.Type> types = IntStream.range(0, fields.size()).mapToObj(sheet::type).toList();
    return row -> {
      Document doc = new Document();
      long[] numbers = new long[fields.size()];
      for (int column = 0; column < numbers.length; column++) {
        numbers[column] = sheet.number(row, column);
        if (numbers[column] != Columns.MISSING) {
          doc.add(number(fields.get(column), numbers[column], types.get(column)));
        }
      }
      if (sheet.hasKeyword(row)) {
        doc.add(new KeywordField(Sheet.KEYWORD, sheet.keyword(row), Field.Store.NO));
      }
      if (floor) {
        doc.add(new StringField(Sheet.TEXT, sheet.commonWord(row), Field.Store.NO));
        doc.add(new StringField(Sheet.TEXT, sheet.rareWord(row), Field.Store.NO));
        doc.add(new LongPoint(Sheet.BOX, numbers));
      }
      if (composite != null) {
        composite.addTo(doc);
      }
      return doc;
    };
  }

  private Field number(String field, long value, SortField.Type type) {
    if (this == SKIPPERS) {
      return SortedNumericDocValuesField.indexedField(field, value);
    }
    return switch (type) {
      case INT -> new IntField(field, (int) value, Field.Store.NO);
      case DOUBLE -> new DoubleField(field, sortableLongToDouble(value), Field.Store.NO);
      default -> new LongField(field, value, Field.Store.NO);
    };
  }

  /** Returns a filter as a query on the separate fields. */
  Query query(Sheet sheet, Filter filter) {
    BooleanQuery.Builder all = words(filter);
    for (Filter.Range range : filter.ranges()) {
      all.add(range(range, sheet.type(range.column())), occur(range));
    }
    return only(all.build());
  }

  /** Returns a filter as a query on the box field, with doc values beside it. */
  static Query boxQuery(Filter filter) {
    BooleanQuery.Builder all = words(filter);
    all.add(box(filter.ranges().stream().filter(range -> !range.negated()).toList()), Occur.FILTER);
    filter.ranges().stream()
        .filter(Filter.Range::negated)
        .forEach(range -> all.add(box(List.of(range)), Occur.MUST_NOT));
    return only(all.build());
  }

  private static Query box(List<Filter.Range> ranges) {
    long[] min = new long[Sheet.NUMBERS.size()];
    long[] max = new long[min.length];
    Arrays.fill(min, Long.MIN_VALUE);
    Arrays.fill(max, Long.MAX_VALUE);
    BooleanQuery.Builder checks = new BooleanQuery.Builder();
    for (Filter.Range range : ranges) {
      min[range.column()] = range.first();
      max[range.column()] = range.last();
      checks.add(SKIPPERS.range(range, SortField.Type.LONG), Occur.FILTER);
    }
    return new IndexOrDocValuesQuery(
        LongPoint.newRangeQuery(Sheet.BOX, min, max), new ConstantScoreQuery(checks.build()));
  }

  private static Occur occur(Filter.Range range) {
    return range.negated() ? Occur.MUST_NOT : Occur.FILTER;
  }

  private static Query only(BooleanQuery query) {
    return query.clauses().size() == 1 ? query.clauses().getFirst().query() : query;
  }

  private static BooleanQuery.Builder words(Filter filter) {
    BooleanQuery.Builder all = new BooleanQuery.Builder();
    if (filter.word() != null) {
      all.add(new TermQuery(new Term(Sheet.TEXT, filter.word())), Occur.MUST);
    }
    List<BytesRef> keywords = filter.keywords().stream().map(BytesRef::new).toList();
    if (!keywords.isEmpty()) {
      all.add(
          keywords.size() == 1
              ? KeywordField.newExactQuery(Sheet.KEYWORD, keywords.getFirst())
              : KeywordField.newSetQuery(Sheet.KEYWORD, keywords),
          Occur.FILTER);
    }
    return all;
  }

  private Query range(Filter.Range range, SortField.Type type) {
    String field = Sheet.field(range.column());
    if (this == SKIPPERS) {
      return SortedNumericDocValuesField.newSlowRangeQuery(field, range.first(), range.last());
    }
    return switch (type) {
      case INT -> IntField.newRangeQuery(field, (int) range.first(), (int) range.last());
      case DOUBLE ->
          DoubleField.newRangeQuery(
              field, sortableLongToDouble(range.first()), sortableLongToDouble(range.last()));
      default -> LongField.newRangeQuery(field, range.first(), range.last());
    };
  }
}
