package org.bangfile.cli.query;

import static org.bangfile.cli.table.InputException.quote;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.ZoneId;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TermRangeQuery;
import org.bangfile.cli.index.Schema;
import org.bangfile.cli.index.TextTerms;
import org.bangfile.cli.input.Amount;
import org.bangfile.cli.table.Column;
import org.bangfile.cli.table.ColumnType;
import org.bangfile.cli.table.Header;
import org.bangfile.cli.table.InputException;
import org.bangfile.cli.table.KeySpan;
import org.bangfile.cli.table.Numbers;
import org.jspecify.annotations.Nullable;

/** Makes the conditions on single columns, which both syntaxes share. */
record Conditions(Schema schema, IndexReader reader, ZoneId zone) {
  /** The name of the latitude and the longitude together, unless a column has it. */
  private static final String GEO = "geo";

  private static final Pattern COMPARISON = Pattern.compile("([<>])(=?)(.+)");

  /**
   * One end of a range. A null value leaves it open.
   *
   * @param quoted whether it was written as a text, so that it may be compared as one
   */
  record Bound(@Nullable String value, boolean inclusive, boolean quoted) {
    static final Bound OPEN = new Bound(null, true);

    Bound(@Nullable String value, boolean inclusive) {
      this(value, inclusive, false);
    }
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
    return column.type().isText()
        ? new Filter.Terms(new TermQuery(TextTerms.exact(column.field(), value)))
        : range(column, new Bound(value, true), new Bound(value, true));
  }

  /** Reads a value such as {@code >=10} as a comparison, unless some cell has that very text. */
  Filter compareOrEqual(Column column, String value, boolean quoted) {
    Matcher parts = COMPARISON.matcher(value);
    if (!parts.matches()
        || (column.type().isText() && (quoted || has(TextTerms.exact(column.field(), value))))) {
      return equalTo(column, value);
    }
    Bound bound = new Bound(parts.group(3), !parts.group(2).isEmpty());
    return parts.group(1).equals(">")
        ? range(column, bound, Bound.OPEN)
        : range(column, Bound.OPEN, bound);
  }

  private boolean has(Term term) {
    try {
      return reader.docFreq(term) > 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Filter range(Column column, Bound lower, Bound upper) {
    if (column.type().isText()) {
      return textRange(column, lower, upper);
    }
    KeySpan from = lower.value == null ? null : locate(column, lower.value);
    KeySpan to = upper.value == null ? null : locate(column, upper.value);
    KeyRange above = from == null ? KeyRange.PRESENT : KeyRange.PRESENT.from(from, lower.inclusive);
    KeyRange below = to == null ? KeyRange.PRESENT : KeyRange.PRESENT.to(to, upper.inclusive);
    boolean longitude = schema.geo() && column.equals(schema.longitude());
    if (longitude && from != null && to != null && from.first().compareTo(to.last()) > 0) {
      return Filter.any(List.of(new Filter.Keys(column, above), new Filter.Keys(column, below)));
    }
    return new Filter.Keys(column, above.and(below));
  }

  private static Filter textRange(Column column, Bound lower, Bound upper) {
    for (Bound bound : List.of(lower, upper)) {
      if (bound.value != null && !bound.quoted && looksLikeAValue(bound.value, column)) {
        if (column.type() == ColumnType.EMPTY) {
          return new Filter.Terms(new MatchNoDocsQuery("the column has no values"));
        }
        throw new InputException(
            "%s would be compared letter by letter, as the column %s is text%s. For that order, put the bounds of a range in quotes"
                .formatted(
                    quote(bound.value),
                    quote(column.name()),
                    InputException.printable(column.whyText())));
      }
    }
    return new Filter.Terms(
        TermRangeQuery.newStringRange(
            column.field(), lower.value, upper.value, lower.inclusive, upper.inclusive));
  }

  /** Dates as text are in order unless their column was in doubt. */
  private static boolean looksLikeAValue(String bound, Column column) {
    return Numbers.isNumber(bare(bound))
        || ColumnType.DURATION.locate(bound) != null
        || (!column.whyText().isEmpty() && ColumnType.TIME.locate(bound) != null);
  }

  private static String bare(String value) {
    Amount amount = Amount.parse(value);
    return amount == null ? value : amount.number();
  }

  /** Takes the south-west corner and the north-east one, each as "latitude,longitude". */
  Filter geoBox(Bound southWest, Bound northEast) {
    return new Filter.All(
        List.of(
            range(schema.latitude(), coordinate(southWest, 0), coordinate(northEast, 0)),
            range(schema.longitude(), coordinate(southWest, 1), coordinate(northEast, 1))));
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

  private KeySpan locate(Column column, String value) {
    ColumnType type = column.type();
    KeySpan span = type.locate(type.isNumber() ? bare(value.strip()) : value.strip(), zone);
    if (span == null) {
      String expected =
          type.isTime()
              ? "dates, such as 2024-01-31 or 2024-01-31T09:30Z"
              : type.isDuration() ? "durations, such as 6:05:00" : "numbers";
      throw new InputException(
          "the column %s holds %s, and %s is not one"
              .formatted(quote(column.name()), expected, quote(value)));
    }
    return span;
  }
}
