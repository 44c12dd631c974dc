package org.bangfile.cli.query;

import static org.bangfile.cli.table.InputException.quote;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.index.Term;
import org.apache.lucene.queryparser.classic.ParseException;
import org.apache.lucene.queryparser.classic.QueryParser;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.WildcardQuery;
import org.bangfile.cli.query.Conditions.Bound;
import org.bangfile.cli.table.Column;
import org.bangfile.cli.table.InputException;
import org.jspecify.annotations.Nullable;

/** Lucene's classic parser. Each condition that it meets becomes a token for a {@link Filter}. */
final class LuceneSyntax extends QueryParser {
  /** The default field. No argument of a command can hold this character. */
  private static final String NO_COLUMN = "\0";

  private static final int MAX_DEPTH = 100;

  // The parser's codes for what precedes a clause, which it does not publish.
  private static final int NO_CONJUNCTION = 0;
  private static final int AND_CONJUNCTION = 1;

  /**
   * Finds the values that Lucene's grammar would take apart, such as {@code a:-7}, {@code a:>=6:05}
   * and {@code t:2024-01-31T09:30}. The first alternatives step over escapes, quotes and ranges.
   */
  private static final Pattern BARE_VALUE =
      Pattern.compile(
          "\\\\.|\"(?:\\\\.|[^\"\\\\])*+\"|(?<range>[\\[{][^\\]}]*+)|(?<before>:\\s*+|(?<=[("
              + " ])(?=-\\d[\\d.eE+-]*+(?:[ )]|$)))"
              + "(?<value>(?:[<>]=?[-+\\d.]|[-+][\\d.]|\\d{4}[-/]\\d|\\d++:\\d)[\\w.,:/+%-]*+)(?![*?])");

  /** A comparison with its value in quotes. */
  private static final Pattern COMPARED =
      Pattern.compile(
          "\\\\.|\"(?:\\\\.|[^\"\\\\])*+\"|:(?<sign>[<>])(?<equal>=?)\\s*+(?<value>\"[^\"]*+\")");

  private static final Pattern QUOTED = Pattern.compile("\"((?:\\\\.|[^\"\\\\])++\")");

  /**
   * The parser does not tell whether a bound had quotes. So this starts one that had, and a value
   * that was only given them here.
   */
  private static final String MARK = "\0";

  private final Conditions conditions;
  private final IdentityHashMap<Query, Filter> tokens = new IdentityHashMap<>();

  /** The AND or OR that each group of clauses has been joined by so far. */
  private final IdentityHashMap<List<BooleanClause>, Integer> conjunctions =
      new IdentityHashMap<>();

  private LuceneSyntax(Conditions conditions) {
    super(NO_COLUMN, new StandardAnalyzer());
    this.conditions = conditions;
    setSplitOnWhitespace(true);
    setAllowLeadingWildcard(true);
  }

  static Filter parse(String text, Conditions conditions) {
    checkDepth(text);
    String ranged =
        COMPARED.matcher(text).replaceAll(found -> Matcher.quoteReplacement(asRange(found)));
    String quoted =
        BARE_VALUE.matcher(ranged).replaceAll(found -> Matcher.quoteReplacement(marked(found)));
    LuceneSyntax parser = new LuceneSyntax(conditions);
    try {
      return parser.toFilter(parser.parse(quoted));
    } catch (ParseException e) {
      if (e.getCause() instanceof IndexSearcher.TooManyClauses tooMany) {
        throw tooMany;
      }
      throw new InputException(
          "cannot parse %s. A filter looks like 'a:[1 TO 5] AND b:7', with TO and AND in capitals"
              .formatted(quote(text)),
          e);
    }
  }

  private static String asRange(MatchResult found) {
    String value = found.group("value");
    if (value == null) {
      return found.group();
    }
    boolean strict = found.group("equal").isEmpty();
    return found.group("sign").equals(">")
        ? (strict ? ":{" : ":[") + value + " TO *]"
        : ":[* TO " + value + (strict ? "}" : "]");
  }

  private static String marked(MatchResult found) {
    if (found.group("range") != null) {
      return QUOTED.matcher(found.group()).replaceAll("\"" + MARK + "$1");
    }
    String value = found.group("value");
    return value == null ? found.group() : found.group("before") + '"' + MARK + value + '"';
  }

  private static Bound bound(@Nullable String value, boolean inclusive) {
    return value != null && value.startsWith(MARK)
        ? new Bound(value.substring(1), inclusive, true)
        : new Bound(value, inclusive);
  }

  private static void checkDepth(String text) {
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      depth = Math.max(0, depth + (c == '(' ? 1 : c == ')' ? -1 : 0));
      if (depth > MAX_DEPTH) {
        throw new InputException("a filter can have parentheses up to " + MAX_DEPTH + " deep");
      }
    }
  }

  private Query token(Filter filter) {
    Query token = new TermQuery(new Term(NO_COLUMN, Integer.toString(tokens.size())));
    tokens.put(token, filter);
    return token;
  }

  /** As in Solr, a group that only excludes starts from every row. */
  private Filter toFilter(Query query) {
    Filter known = tokens.get(query);
    if (known != null) {
      return known;
    }
    if (!(query instanceof BooleanQuery group)) {
      throw new InputException("a boost (^) is not supported: a filter has no scores");
    }
    List<Filter> all = new ArrayList<>();
    List<Filter> optional = new ArrayList<>();
    for (BooleanClause clause : group) {
      Filter part = toFilter(clause.query());
      (clause.isRequired() || clause.isProhibited() ? all : optional)
          .add(clause.isProhibited() ? new Filter.Not(part) : part);
    }
    if (!optional.isEmpty()) {
      if (group.clauses().stream().anyMatch(BooleanClause::isRequired)) {
        throw ignored("a condition is joined to required ones by a bare space");
      }
      all.add(Filter.any(optional));
    }
    return new Filter.All(all);
  }

  /** Lucene's AND and OR have no precedence. Where that would drop a condition, it is refused. */
  @Override
  protected void addClause(
      List<BooleanClause> clauses, int conjunction, int modifier, Query query) {
    super.addClause(clauses, conjunction, modifier, query);
    if (conjunction == NO_CONJUNCTION) {
      return;
    }
    Integer before = conjunctions.put(clauses, conjunction);
    if (before != null && before != conjunction) {
      throw ignored("AND and OR are mixed");
    }
    boolean isOr = conjunction != AND_CONJUNCTION;
    if (isOr
        && (clauses.getLast().isProhibited() || clauses.get(clauses.size() - 2).isProhibited())) {
      throw ignored("NOT stands beside OR");
    }
  }

  private static InputException ignored(String what) {
    return new InputException(
        what
            + ", which Lucene does not read as it looks. Add parentheses, as in (a:1 AND b:2) OR"
            + " (NOT c:3)");
  }

  private Column column(String name) {
    if (name.equals(NO_COLUMN)) {
      throw new InputException("each condition needs a column, as in a:7 or a:[1 TO 5]");
    }
    return conditions.schema().column(name);
  }

  @Override
  protected Query getRangeQuery(
      String name,
      @Nullable String lower,
      @Nullable String upper,
      boolean withLower,
      boolean withUpper) {
    Bound from = bound(lower, withLower);
    Bound to = bound(upper, withUpper);
    return token(
        conditions.isGeo(name)
            ? conditions.geoBox(from, to)
            : conditions.range(column(name), from, to));
  }

  @Override
  protected Query getFieldQuery(String name, String marked, boolean quoted) {
    String value = marked.startsWith(MARK) ? marked.substring(1) : marked;
    return conditions.isGeo(name)
        ? getRangeQuery(name, value, value, true, true)
        : token(conditions.compareOrEqual(column(name), value, quoted && !marked.startsWith(MARK)));
  }

  @Override
  protected Query getFieldQuery(String name, String value, int slop) {
    if (slop != 0) {
      throw new InputException("proximity (~) is not supported");
    }
    return getFieldQuery(name, value, true);
  }

  @Override
  protected Query getWildcardQuery(String name, String pattern) {
    if (pattern.equals("*")) {
      return name.equals("*") || name.equals(NO_COLUMN)
          ? token(Filter.EVERYTHING)
          : getRangeQuery(name, null, null, true, true);
    }
    return token(new Filter.Terms(new WildcardQuery(textTerm(name, pattern))));
  }

  @Override
  protected Query getPrefixQuery(String name, String prefix) {
    return token(new Filter.Terms(new PrefixQuery(textTerm(name, prefix))));
  }

  private Term textTerm(String name, String text) {
    Column column = column(name);
    if (!column.type().isText()) {
      throw new InputException(
          "a wildcard needs a column of text, and " + quote(name) + " is not one");
    }
    return new Term(column.field(), text);
  }

  @Override
  protected Query getFuzzyQuery(String name, String value, float similarity) {
    throw new InputException("fuzzy matching (~) is not supported");
  }

  @Override
  protected Query getRegexpQuery(String name, String pattern) {
    throw new InputException("a regular expression is not supported");
  }
}
