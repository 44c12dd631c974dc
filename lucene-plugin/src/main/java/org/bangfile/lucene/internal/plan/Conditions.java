package org.bangfile.lucene.internal.plan;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.DocValuesRewriteMethod;
import org.apache.lucene.search.FieldExistsQuery;
import org.apache.lucene.search.IndexOrDocValuesQuery;
import org.apache.lucene.search.IndexSortSortedNumericDocValuesRangeQuery;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.PointInSetQuery;
import org.apache.lucene.search.PointRangeQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TermRangeQuery;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefIterator;
import org.bangfile.lucene.internal.format.PointLayout;
import org.bangfile.lucene.internal.plan.Condition.Numbers;
import org.bangfile.lucene.internal.plan.Condition.WordRange;
import org.bangfile.lucene.internal.plan.Condition.Words;
import org.bangfile.lucene.internal.walk.PackedRange;
import org.bangfile.lucene.internal.walk.Spans;
import org.jspecify.annotations.Nullable;

/** Recognizes the queries that are a {@link Condition}, before or after they are rewritten. */
final class Conditions {
  private Conditions() {}

  /** Returns what a query asks, or null unless it is a condition on one of the wanted fields. */
  static @Nullable Condition of(Query query, Predicate<String> wanted) {
    return switch (query) {
      case IndexSortSortedNumericDocValuesRangeQuery sorted ->
          of(sorted.getFallbackQuery(), wanted);
      case IndexOrDocValuesQuery either -> of(sideOfTheColumn(either), wanted);
      case ConstantScoreQuery constant -> of(constant.getQuery(), wanted);
      case BoostQuery boost -> of(boost.getQuery(), wanted);
      case PointRangeQuery range -> wanted.test(range.getField()) ? ofBoxes(Boxes.of(range)) : null;
      case PointBoxQuery box -> ofRegion(box.boxes, wanted);
      case RegionQuery region -> ofRegion(region.region, wanted);
      case PointInSetQuery set -> wanted.test(set.getField()) ? ofPoints(set) : null;
      case TermQuery term when term.getClass() == TermQuery.class ->
          wanted.test(term.getTerm().field())
              ? new Words(
                  term.getTerm().field(), Form.TERMS, List.of(WordRange.of(term.getTerm().bytes())))
              : null;
      case MultiTermQuery terms -> wanted.test(terms.getField()) ? ofTerms(terms) : null;
      case FieldExistsQuery exists when exists.getClass() == FieldExistsQuery.class ->
          wanted.test(exists.getField()) ? new Condition.Exists(exists.getField()) : null;
      case BooleanQuery bool -> ofAny(bool, wanted);
      default -> {
        Region region = Regions.of(query);
        yield region == null ? HiddenQueries.conditionOf(query, wanted) : ofRegion(region, wanted);
      }
    };
  }

  /** Wide points, and terms that stand for numbers, are members by their doc values alone. */
  private static Query sideOfTheColumn(IndexOrDocValuesQuery either) {
    boolean byDocValues =
        switch (QueryTree.unscored(either.getIndexQuery())) {
          case PointRangeQuery range -> range.getBytesPerDim() > Long.BYTES;
          case PointInSetQuery set -> set.getBytesPerDim() > Long.BYTES;
          case TermQuery unused -> HiddenQueries.isNumberRange(either.getRandomAccessQuery());
          default -> false;
        };
    return byDocValues ? either.getRandomAccessQuery() : either.getIndexQuery();
  }

  /** Returns the score of every hit of a condition, or NaN unless that is certain. */
  static float scoreOf(Query query) {
    return switch (query) {
      case ConstantScoreQuery unused -> 1;
      case BoostQuery boost -> boost.getBoost() * scoreOf(boost.getQuery());
      case IndexSortSortedNumericDocValuesRangeQuery sorted ->
          scoreOf(sorted.getFallbackQuery()) == 1 ? 1 : Float.NaN;
      case IndexOrDocValuesQuery either -> {
        float score = scoreOf(either.getIndexQuery());
        yield score == scoreOf(either.getRandomAccessQuery()) ? score : Float.NaN;
      }
      case PointRangeQuery unused -> 1;
      case PointBoxQuery unused -> 1;
      case RegionQuery unused -> 1;
      case PointInSetQuery unused -> 1;
      case FieldExistsQuery unused -> 1;
      case MultiTermQuery terms -> formOf(terms) == null ? Float.NaN : 1;
      default ->
          HiddenQueries.isKnown(query) || Regions.checksPlaces(query) || Regions.of(query) != null
              ? 1
              : Float.NaN;
    };
  }

  private static @Nullable Condition ofRegion(Region region, Predicate<String> wanted) {
    if (!wanted.test(region.field())) {
      return null;
    }
    return switch (region) {
      case Boxes boxes -> ofBoxes(boxes);
      case Area area -> new Condition.Within(area);
    };
  }

  private static @Nullable Condition ofBoxes(Boxes boxes) {
    int bytes = boxes.bytesPerDimension();
    if (boxes.dimensions() > 2 || bytes > Long.BYTES) {
      return null;
    }
    PointLayout layout = new PointLayout(boxes.dimensions(), boxes.dimensions(), bytes);
    Condition any = null;
    for (PackedRange range : boxes.ranges()) {
      long[] first = Spans.of(layout.read(range.lower, 0), layout.read(range.upper, 0));
      Condition box =
          new Numbers(
              boxes.field(),
              bytes,
              boxes.dimensions() == 1
                  ? List.of(first)
                  : List.of(
                      first, Spans.of(layout.read(range.lower, 1), layout.read(range.upper, 1))));
      any = any == null ? box : any.or(box);
      if (any == null) {
        return null;
      }
    }
    return any;
  }

  private static @Nullable Condition ofPoints(PointInSetQuery set) {
    Collection<byte[]> points = set.getPackedPoints();
    int bytes = set.getBytesPerDim();
    if (set.getNumDims() != 1 || bytes > Long.BYTES || points.size() > Condition.MAX_VALUES) {
      return null;
    }
    PointLayout layout = new PointLayout(1, 1, bytes);
    Spans.Builder spans = new Spans.Builder(2 * points.size());
    for (byte[] point : points) {
      spans.add(layout.read(point, 0), layout.read(point, 0));
    }
    return new Numbers(set.getField(), bytes, List.of(spans.build()));
  }

  /** Other ways of rewriting score each term, or keep only the best few. */
  @SuppressWarnings("ReferenceEquality")
  private static @Nullable Form formOf(MultiTermQuery query) {
    MultiTermQuery.RewriteMethod method = query.getRewriteMethod();
    if (method == MultiTermQuery.CONSTANT_SCORE_BLENDED_REWRITE
        || method == MultiTermQuery.CONSTANT_SCORE_REWRITE) {
      return Form.TERMS;
    }
    return method instanceof DocValuesRewriteMethod ? Form.DOC_VALUES : null;
  }

  /** A subclass may choose other terms, so only Lucene's own classes count. */
  private static @Nullable Condition ofTerms(MultiTermQuery query) {
    Form form = formOf(query);
    List<WordRange> ranges =
        switch (query) {
          case TermInSetQuery set when set.getClass() == TermInSetQuery.class -> wordsOf(set);
          case PrefixQuery prefix when prefix.getClass() == PrefixQuery.class ->
              List.of(startingWith(prefix.getPrefix().bytes()));
          case TermRangeQuery range when range.getClass() == TermRangeQuery.class ->
              List.of(
                  new WordRange(
                      range.getLowerTerm(),
                      range.includesLower(),
                      range.getUpperTerm(),
                      range.includesUpper()));
          default -> null;
        };
    return form == null || ranges == null ? null : new Words(query.getField(), form, ranges);
  }

  private static @Nullable List<WordRange> wordsOf(TermInSetQuery set) {
    try {
      if (set.getTermsCount() > Condition.MAX_VALUES) {
        return null;
      }
      List<WordRange> words = new ArrayList<>();
      BytesRefIterator terms = set.getBytesRefIterator();
      for (BytesRef term = terms.next(); term != null; term = terms.next()) {
        words.add(WordRange.of(BytesRef.deepCopyOf(term)));
      }
      return words;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static WordRange startingWith(BytesRef prefix) {
    BytesRef after = BytesRef.deepCopyOf(prefix);
    while (after.length > 0 && ++after.bytes[after.length - 1] == 0) {
      after.length--;
    }
    return new WordRange(prefix, true, after.length == 0 ? null : after, false);
  }

  private static @Nullable Condition ofAny(BooleanQuery query, Predicate<String> wanted) {
    if (query.getMinimumNumberShouldMatch() > 1) {
      return null;
    }
    Condition any = null;
    for (BooleanClause clause : query) {
      Condition one = clause.occur() == Occur.SHOULD ? of(clause.query(), wanted) : null;
      any = any == null || one == null ? one : any.or(one);
      if (any == null) {
        return null;
      }
    }
    return any;
  }
}
