package org.bangfile.opensearch.internal.aggregation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Set;
import java.util.function.LongToDoubleFunction;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PointRangeQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.bangfile.lucene.Aggregation;
import org.bangfile.opensearch.internal.shard.Columns;
import org.jspecify.annotations.Nullable;
import org.opensearch.index.fielddata.FieldData;
import org.opensearch.index.fielddata.SortedNumericDoubleValues;
import org.opensearch.index.mapper.MappedFieldType;
import org.opensearch.search.aggregations.bucket.composite.RoundingValuesSource;
import org.opensearch.search.aggregations.support.ValuesSource;

/**
 * A field of an aggregation, and what a shard has in it. The library groups its doc values as they
 * are stored, and OpenSearch's own code says what they stand for.
 */
final class Column {
  private static final Set<String> WHOLE =
      Set.of("byte", "short", "integer", "long", "token_count", "date", "boolean");

  /** Summing the keywords of the segments overrates them, but is quicker. */
  private static final int FEW_KEYWORDS = 256;

  final String field;
  final String type;
  final ValuesSource source;
  private final IndexSearcher searcher;
  private final Query query;

  Column(@Nullable MappedFieldType mapped, ValuesSource source, IndexSearcher searcher, Query query)
      throws Unserved {
    if (mapped == null
        || !Columns.canBe(mapped)
        || mapped.typeName().equals("geo_point")
        || !mapped.hasDocValues()) {
      throw new Unserved(
          "it reads a field that is unmapped, or is no number or keyword with doc values");
    }
    field = mapped.name();
    type = mapped.typeName();
    this.source = source;
    this.searcher = searcher;
    this.query = query;
  }

  boolean isKeyword() {
    return type.equals("keyword") || type.equals("ip");
  }

  boolean isFloating() {
    return type.equals("float") || type.equals("double");
  }

  /** Whether its doc values are the very numbers. */
  boolean isWhole() {
    return WHOLE.contains(type);
  }

  /** Whether its doc values are numbers, in the order of those that they stand for. */
  boolean isInOrder() {
    return !isKeyword() && !type.equals("unsigned_long");
  }

  boolean hasArrays() throws IOException {
    for (LeafReaderContext leaf : searcher.getLeafContexts()) {
      if (isKeyword()
          ? DocValues.unwrapSingleton(DocValues.getSortedSet(leaf.reader(), field)) == null
          : DocValues.unwrapSingleton(DocValues.getSortedNumeric(leaf.reader(), field)) == null) {
        return true;
      }
    }
    return false;
  }

  /** Returns a key with a group for each value. */
  Key terms() throws IOException {
    long most = 0;
    if (source instanceof ValuesSource.Bytes.WithOrdinals keywords) {
      for (LeafReaderContext leaf : searcher.getLeafContexts()) {
        most += DocValues.getSortedSet(leaf.reader(), field).getValueCount();
      }
      most = most <= FEW_KEYWORDS ? most : keywords.globalMaxOrd(searcher);
    } else {
      Span span = span();
      most = span == null ? Long.MAX_VALUE : span.size(1);
    }
    return new Key(field, Aggregation.terms(field), most, isKeyword(), Long.MIN_VALUE);
  }

  /** The doc values from one to another. */
  record Span(long first, long last) {
    /** Returns about how many bars of a width it reaches into. */
    long size(long width) {
      return (long) (((double) last - (double) first) / (double) width) + 2;
    }
  }

  /** Returns doc values that include those of the hits, or null if they are not known. */
  @Nullable Span span() throws IOException {
    if (type.equals("boolean")) {
      return new Span(0, 1);
    }
    byte[] min =
        isInOrder() ? PointValues.getMinPackedValue(searcher.getIndexReader(), field) : null;
    if (min == null) {
      return null;
    }
    Span all =
        new Span(
            docValueOf(min),
            docValueOf(PointValues.getMaxPackedValue(searcher.getIndexReader(), field)));
    Narrowing asked = new Narrowing(all);
    query.visit(asked);
    return asked.span.equals(all) || asked.span.first > asked.span.last || hasArrays()
        ? all
        : asked.span;
  }

  private static long docValueOf(byte[] point) {
    long value = (byte) (point[0] ^ Byte.MIN_VALUE);
    for (int i = 1; i < point.length; i++) {
      value = value << Byte.SIZE | Byte.toUnsignedLong(point[i]);
    }
    return value;
  }

  /** Returns the number that a source of doubles has for each doc value. It is for one thread. */
  LongToDoubleFunction numbers() throws IOException {
    long[] cell = new long[1];
    RowReader one = new RowReader(1);
    one.addNumbers(field, DocValuesType.SORTED_NUMERIC, row -> cell[0]);
    ValuesSource.Numeric numeric = (ValuesSource.Numeric) source;
    SortedNumericDoubleValues values =
        numeric instanceof RoundingValuesSource
            ? FieldData.castToDouble(numeric.longValues(one.getContext()))
            : numeric.doubleValues(one.getContext());
    return docValue -> {
      cell[0] = docValue;
      try {
        return values.advanceExact(0) ? values.nextValue() : Double.NaN;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }

  /** Leaves of a span what the query's required ranges on the field allow. */
  private final class Narrowing extends QueryVisitor {
    Span span;

    Narrowing(Span span) {
      this.span = span;
    }

    @Override
    public boolean acceptField(String name) {
      return name.equals(field);
    }

    @Override
    public QueryVisitor getSubVisitor(Occur occur, Query parent) {
      return occur == Occur.MUST || occur == Occur.FILTER ? this : EMPTY_VISITOR;
    }

    @Override
    public void visitLeaf(Query leaf) {
      if (leaf instanceof PointRangeQuery range && range.getField().equals(field)) {
        span =
            new Span(
                Math.max(span.first, docValueOf(range.getLowerPoint())),
                Math.min(span.last, docValueOf(range.getUpperPoint())));
      }
    }
  }
}
