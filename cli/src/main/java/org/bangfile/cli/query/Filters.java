package org.bangfile.cli.query;

import java.util.Arrays;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.PointRangeQuery;
import org.apache.lucene.search.Query;
import org.bangfile.cli.index.OpenIndex;
import org.bangfile.cli.index.Schema;

/** Fuses the conditions of a filter into one box, which takes one walk of the directory. */
public final class Filters {
  private Filters() {}

  /** Returns the query for a filter, and refuses any filter that is not a box. */
  public static Query parse(String filter, Schema schema, OpenIndex index) {
    KeyRange[] box = new KeyRange[schema.dimensions().size()];
    Arrays.fill(box, KeyRange.ANY);
    narrow(box, new ClauseParser(schema).parse(filter), schema);

    if (Arrays.stream(box).anyMatch(KeyRange::isEmpty)) {
      return new MatchNoDocsQuery("no value meets the conditions");
    }
    return index.box(
        schema,
        Arrays.stream(box).mapToLong(KeyRange::min).toArray(),
        Arrays.stream(box).mapToLong(KeyRange::max).toArray());
  }

  private static void narrow(KeyRange[] box, Query condition, Schema schema) {
    switch (condition) {
      case PointRangeQuery range -> {
        int dimension = schema.dimensionOf(range.getField());
        long min = LongPoint.decodeDimension(range.getLowerPoint(), 0);
        long max = LongPoint.decodeDimension(range.getUpperPoint(), 0);
        box[dimension] = box[dimension].and(new KeyRange(min, max));
      }
      case BooleanQuery all -> {
        if (all.clauses().stream().anyMatch(BooleanClause::isProhibited)) {
          throw ClauseParser.unsupported("NOT");
        }
        for (BooleanClause clause : all) {
          if (!clause.isRequired()) {
            throw ClauseParser.unsupported("OR, which a bare space also means,");
          }
          narrow(box, clause.query(), schema);
        }
      }
      case MatchAllDocsQuery unused -> {}
      case BoostQuery unused -> throw ClauseParser.unsupported("a boost (^)");
      default -> throw ClauseParser.unsupported(condition.toString());
    }
  }
}
