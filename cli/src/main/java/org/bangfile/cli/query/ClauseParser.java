package org.bangfile.cli.query;

import static org.bangfile.cli.table.InputException.quote;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.queryparser.classic.ParseException;
import org.apache.lucene.queryparser.classic.QueryParser;
import org.apache.lucene.search.Query;
import org.bangfile.cli.index.Schema;
import org.bangfile.cli.index.Schema.Dimension;
import org.bangfile.cli.table.InputException;
import org.bangfile.cli.table.KeySpan;
import org.jspecify.annotations.Nullable;

/** Lucene's classic parser, making each condition a range of keys on the column that it names. */
final class ClauseParser extends QueryParser {
  /** The default field. No argument of a command can hold this character. */
  private static final String NO_COLUMN = "\0";

  /**
   * Finds the values that Lucene's grammar would take apart, such as {@code a:-7} and {@code
   * t:2024-01-31T09:30}. The first alternatives step over escapes, quotes and ranges.
   */
  private static final Pattern BARE_VALUE =
      Pattern.compile(
          "\\\\.|\"(?:\\\\.|[^\"\\\\])*+\"|[\\[{][^\\]}]*+"
              + "|:\\s*+(?<value>(?:[-+][\\d.]|\\d{4}[-/]\\d)[\\w.:/+-]*+)");

  private final Schema schema;

  ClauseParser(Schema schema) {
    super(NO_COLUMN, new StandardAnalyzer());
    this.schema = schema;
    setSplitOnWhitespace(true);
  }

  @Override
  public Query parse(String filter) {
    try {
      return super.parse(
          BARE_VALUE
              .matcher(filter)
              .replaceAll(
                  found -> {
                    String value = found.group("value");
                    return Matcher.quoteReplacement(
                        value == null ? found.group() : ":\"" + value + '"');
                  }));
    } catch (ParseException e) {
      throw new InputException(
          "cannot parse %s. A filter looks like 'a:[1 TO 5] AND b:7', with TO and AND in capitals"
              .formatted(quote(filter)),
          e);
    }
  }

  @Override
  protected Query getRangeQuery(
      String column,
      @Nullable String lower,
      @Nullable String upper,
      boolean includeLower,
      boolean includeUpper) {
    if (column.equals(NO_COLUMN)) {
      throw new InputException("each condition needs a column, as in a:7 or a:[1 TO 5]");
    }
    Dimension dimension = schema.dimensions().get(schema.dimensionOf(column));
    KeyRange range = KeyRange.PRESENT;
    if (lower != null) {
      range = range.from(locate(dimension, lower), includeLower);
    }
    if (upper != null) {
      range = range.to(locate(dimension, upper), includeUpper);
    }
    return LongPoint.newRangeQuery(dimension.name(), range.min(), range.max());
  }

  @Override
  protected Query getFieldQuery(String column, String value, boolean quoted) {
    return getRangeQuery(column, value, value, true, true);
  }

  @Override
  protected Query getFieldQuery(String column, String value, int slop) {
    if (slop != 0) {
      throw unsupported("proximity (~)");
    }
    return getFieldQuery(column, value, true);
  }

  @Override
  protected Query getWildcardQuery(String column, String pattern) {
    if (!pattern.equals("*")) {
      throw unsupported("a wildcard within a value");
    }
    return column.equals("*") || column.equals(NO_COLUMN)
        ? newMatchAllDocsQuery()
        : getRangeQuery(column, null, null, true, true);
  }

  @Override
  protected Query getPrefixQuery(String column, String prefix) {
    throw unsupported("a wildcard within a value");
  }

  @Override
  protected Query getFuzzyQuery(String column, String value, float similarity) {
    throw unsupported("fuzzy matching (~)");
  }

  @Override
  protected Query getRegexpQuery(String column, String pattern) {
    throw unsupported("a regular expression");
  }

  static InputException unsupported(String what) {
    return new InputException(
        what + " is not supported. A filter is ranges and values joined by AND");
  }

  private static KeySpan locate(Dimension dimension, String value) {
    KeySpan span = dimension.type().locate(value.strip());
    if (span == null) {
      String expected =
          dimension.type().isTime() ? "dates, such as 2024-01-31 or 2024-01-31T09:30Z" : "numbers";
      throw new InputException(
          "the column %s holds %s, and %s is not one"
              .formatted(quote(dimension.name()), expected, quote(value)));
    }
    return span;
  }
}
