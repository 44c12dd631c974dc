package org.bangfile.lucene.internal.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.lucene.document.LatLonDocValuesField;
import org.apache.lucene.document.SortedNumericDocValuesField;
import org.apache.lucene.document.SortedSetDocValuesField;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.DocValuesRewriteMethod;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.automaton.ByteRunAutomaton;
import org.bangfile.lucene.internal.plan.Condition.Numbers;
import org.bangfile.lucene.internal.plan.Condition.WordRange;
import org.bangfile.lucene.internal.plan.Condition.Words;
import org.bangfile.lucene.internal.walk.Spans;
import org.jspecify.annotations.Nullable;

/**
 * Takes apart the queries whose classes Lucene does not publish.
 *
 * <p>A query on doc values shows its bounds only in its text. They are read from there, and trusted
 * only if the query that is built from them equals the given one. So another version of Lucene can
 * make a query go unrecognized, but never misread.
 */
final class HiddenQueries {
  private static final Class<?> NUMBER_RANGE =
      SortedNumericDocValuesField.newSlowRangeQuery("", 0, 1).getClass();
  private static final Class<?> NUMBER_SET =
      SortedNumericDocValuesField.newSlowSetQuery("", 0, 1).getClass();
  private static final Class<?> WORD_RANGE =
      SortedSetDocValuesField.newSlowExactQuery("", new BytesRef()).getClass();
  private static final Class<?> PLACE_BOX =
      LatLonDocValuesField.newSlowBoxQuery("", 0, 1, 0, 1).getClass();

  /** What a {@link MultiTermQuery} with a constant score is rewritten to. */
  private static final Set<String> TERM_WRAPPERS =
      Set.of(
          "org.apache.lucene.search.MultiTermQueryConstantScoreBlendedWrapper",
          "org.apache.lucene.search.MultiTermQueryConstantScoreWrapper",
          "org.apache.lucene.search.DocValuesRewriteMethod$MultiTermQueryDocValuesWrapper");

  private static final String TO = " TO ";

  private HiddenQueries() {}

  /** Whether a query is of one of these classes, which all have a constant score. */
  static boolean isKnown(Query query) {
    Class<?> type = query.getClass();
    return type == NUMBER_RANGE
        || type == NUMBER_SET
        || type == WORD_RANGE
        || type == PLACE_BOX
        || TERM_WRAPPERS.contains(type.getName());
  }

  static boolean isNumberRange(Query query) {
    return query.getClass() == NUMBER_RANGE;
  }

  static @Nullable Condition conditionOf(Query query, Predicate<String> wanted) {
    if (!isKnown(query)) {
      return null;
    }
    Parts parts = new Parts();
    query.visit(parts);
    String field = parts.field;
    if (field == null || !wanted.test(field)) {
      return null;
    }
    try {
      if (query.getClass() == NUMBER_RANGE) {
        return numberRange(query, field);
      } else if (query.getClass() == NUMBER_SET) {
        return numberSet(query, field);
      } else if (query.getClass() == WORD_RANGE) {
        return wordRange(query, field);
      }
    } catch (IllegalArgumentException | IndexOutOfBoundsException otherText) {
      return null;
    }
    return parts.wrapped == null || !parts.wrapsAsItSays(query)
        ? null
        : Conditions.of(parts.wrapped, wanted);
  }

  private static @Nullable Condition numberRange(Query query, String field) {
    String text = query.toString(field);
    int to = text.indexOf(TO);
    long first = Long.parseLong(text, 1, to, 10);
    long last = Long.parseLong(text, to + TO.length(), text.length() - 1, 10);
    return query.equals(SortedNumericDocValuesField.newSlowRangeQuery(field, first, last))
        ? new Numbers(field, 0, List.of(Spans.of(first ^ Long.MIN_VALUE, last ^ Long.MIN_VALUE)))
        : null;
  }

  private static @Nullable Condition numberSet(Query query, String field) {
    if (!(query instanceof Accountable sized)
        || sized.ramBytesUsed() > 4L * Long.BYTES * Condition.MAX_VALUES) {
      return null;
    }
    String text = query.toString(field);
    long[] numbers =
        Arrays.stream(text.substring(text.lastIndexOf('[') + 1, text.length() - 1).split(", "))
            .mapToLong(Long::parseLong)
            .sorted()
            .toArray();
    Spans.Builder spans = new Spans.Builder(2 * numbers.length);
    for (long number : numbers) {
      spans.add(number ^ Long.MIN_VALUE, number ^ Long.MIN_VALUE);
    }
    return query.equals(SortedNumericDocValuesField.newSlowSetQuery(field, numbers))
        ? new Numbers(field, 0, List.of(spans.build()))
        : null;
  }

  private static @Nullable Condition wordRange(Query query, String field) {
    String text = query.toString(field);
    int to = text.indexOf(TO);
    WordRange range =
        new WordRange(
            word(text.substring(1, to)),
            text.startsWith("["),
            word(text.substring(to + TO.length(), text.length() - 1)),
            text.endsWith("]"));
    Query rebuilt =
        SortedSetDocValuesField.newSlowRangeQuery(
            field, range.lower(), range.upper(), range.withLower(), range.withUpper());
    return query.equals(rebuilt) ? new Words(field, Form.DOC_VALUES, List.of(range)) : null;
  }

  /** Reads {@code *}, or bytes as in {@code [6f 6b]}. */
  private static @Nullable BytesRef word(String text) {
    if (text.equals("*")) {
      return null;
    }
    BytesRefBuilder word = new BytesRefBuilder();
    if (text.length() > 2) {
      for (String hex : text.substring(1, text.length() - 1).split(" ", -1)) {
        word.append((byte) Integer.parseInt(hex, 16));
      }
    }
    return word.toBytesRef();
  }

  /** Notes the field of a query, and the query that a wrapper holds. */
  private static final class Parts extends QueryVisitor {
    @Nullable String field;
    @Nullable MultiTermQuery wrapped;

    /** A wrapper may have been made by hand, by another method than its query names. */
    boolean wrapsAsItSays(Query wrapper) {
      return wrapped != null
          && wrapped.getRewriteMethod() instanceof DocValuesRewriteMethod
              == (wrapper.getClass().getEnclosingClass() == DocValuesRewriteMethod.class);
    }

    @Override
    public boolean acceptField(String name) {
      field = name;
      return true;
    }

    @Override
    public QueryVisitor getSubVisitor(Occur occur, Query parent) {
      visitLeaf(parent);
      return this;
    }

    @Override
    public void visitLeaf(Query query) {
      if (query instanceof MultiTermQuery terms) {
        wrapped = terms;
      }
    }

    @Override
    public void consumeTerms(Query query, Term... terms) {
      visitLeaf(query);
    }

    @Override
    public void consumeTermsMatching(Query query, String name, Supplier<ByteRunAutomaton> terms) {
      visitLeaf(query);
    }
  }
}
