package org.bangfile.cli.query;

import static org.bangfile.cli.table.InputException.quote;

import java.util.List;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TermRangeQuery;
import org.bangfile.cli.index.Schema;
import org.bangfile.cli.index.TextTerms;
import org.bangfile.cli.table.Column;
import org.bangfile.cli.table.ColumnType;
import org.bangfile.cli.table.Header;
import org.bangfile.cli.table.InputException;
import org.bangfile.cli.table.KeySpan;
import org.jspecify.annotations.Nullable;

/** Makes the conditions on single columns, which both syntaxes share. */
record Conditions(Schema schema) {
  /** The name of the latitude and the longitude together, unless a column has it. */
  private static final String GEO = "geo";

  /** One end of a range. A null value leaves it open. */
  record Bound(@Nullable String value, boolean inclusive) {
    static final Bound OPEN = new Bound(null, true);
  }

  boolean isGeo(String name) {
    if (!Header.isSame(name, GEO)
        || schema.columns().stream().anyMatch(c -> Header.isSame(c.name(), GEO))) {
      return false;
    }
    if (!schema.geo()) {
      throw new InputException("a condition on geo needs an index that was built with --geo");
    }
    return true;
  }

  Filter equalTo(Column column, String value) {
    return column.type() == ColumnType.TEXT
        ? new Filter.Terms(new TermQuery(TextTerms.exact(schema.fieldOf(column), value)))
        : range(column, new Bound(value, true), new Bound(value, true));
  }

  Filter range(Column column, Bound lower, Bound upper) {
    if (column.type() == ColumnType.TEXT) {
      return new Filter.Terms(
          TermRangeQuery.newStringRange(
              schema.fieldOf(column), lower.value, upper.value, lower.inclusive, upper.inclusive));
    }
    KeySpan from = lower.value == null ? null : locate(column, lower.value);
    KeySpan to = upper.value == null ? null : locate(column, upper.value);
    KeyRange above = from == null ? KeyRange.PRESENT : KeyRange.PRESENT.from(from, lower.inclusive);
    KeyRange below = to == null ? KeyRange.PRESENT : KeyRange.PRESENT.to(to, upper.inclusive);
    boolean longitude = schema.geo() && column.equals(schema.dimensions().get(1));
    if (longitude && from != null && to != null && from.first().compareTo(to.last()) > 0) {
      return Filter.any(List.of(new Filter.Keys(column, above), new Filter.Keys(column, below)));
    }
    return new Filter.Keys(column, above.and(below));
  }

  /** Takes the south-west corner and the north-east one, each as "latitude,longitude". */
  Filter geoBox(Bound southWest, Bound northEast) {
    return new Filter.All(
        List.of(
            range(schema.dimensions().get(0), coordinate(southWest, 0), coordinate(northEast, 0)),
            range(schema.dimensions().get(1), coordinate(southWest, 1), coordinate(northEast, 1))));
  }

  private static Bound coordinate(Bound corner, int index) {
    if (corner.value == null) {
      return corner;
    }
    String[] parts = corner.value.split(",", -1);
    if (parts.length != 2) {
      throw new InputException(
          quote(corner.value) + " is no corner. A box looks like geo:[-20,170 TO -15,-170]");
    }
    return new Bound(parts[index], corner.inclusive);
  }

  private static KeySpan locate(Column column, String value) {
    KeySpan span = column.type().locate(value.strip());
    if (span == null) {
      String expected =
          column.type().isTime() ? "dates, such as 2024-01-31 or 2024-01-31T09:30Z" : "numbers";
      throw new InputException(
          "the column %s holds %s, and %s is not one"
              .formatted(quote(column.name()), expected, quote(value)));
    }
    return span;
  }
}
