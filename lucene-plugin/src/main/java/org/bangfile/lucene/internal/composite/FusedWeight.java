package org.bangfile.lucene.internal.composite;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.search.ConstantScoreWeight;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.ScorerSupplier;
import org.apache.lucene.search.Weight;
import org.bangfile.lucene.internal.search.BoxWeight;
import org.bangfile.lucene.internal.search.SegmentSearch;
import org.jspecify.annotations.Nullable;

/** Decides for each segment whether the composite can answer, and leaves the rest to stock. */
final class FusedWeight extends ConstantScoreWeight {
  private enum Source {
    /** No doc can match. */
    NONE,
    /** The composite may lack some of the hits, or there is only one clause. */
    MEMBERS,
    /** An attribute has no field of its own. */
    COMPOSITE,
    EITHER
  }

  private final FusedQuery query;
  private final IndexSearcher searcher;
  private final ScoreMode scoreMode;
  private final BoxWeight box;

  /** Created on first use. Threads that race create equal weights. */
  private volatile @Nullable Weight unfused;

  FusedWeight(FusedQuery query, IndexSearcher searcher, ScoreMode scoreMode, float boost) {
    super(query, boost);
    this.query = query;
    this.searcher = searcher;
    this.scoreMode = scoreMode;
    box = new BoxWeight(query, query.boxes, searcher, scoreMode, boost);
  }

  private Source source(LeafReader segment) throws IOException {
    PointValues points = segment.getPointValues(query.composite.field());
    boolean everyDoc = points != null && points.getDocCount() == segment.maxDoc();
    if (!everyDoc) {
      query.composite.checkNoOtherIn(segment);
    }
    boolean hasMembers = true;
    for (Clause clause : query.clauses) {
      PointValues own = segment.getPointValues(clause.member().name());
      if (own != null) {
        clause.member().checkShape("the index", own.getNumDimensions(), own.getBytesPerDimension());
      }
      hasMembers &= own != null;
    }
    if (!hasMembers) {
      return query.needsMembers ? Source.NONE : Source.COMPOSITE;
    }
    if (points == null
        || query.clauses.size() == 1
        || (query.repeatsMember && points.size() != points.getDocCount())) {
      return Source.MEMBERS;
    }
    return everyDoc || coversAMember(segment) ? Source.EITHER : Source.MEMBERS;
  }

  /** Docs without the composite are no loss if none has an attribute that every hit needs. */
  private boolean coversAMember(LeafReader segment) throws IOException {
    for (Clause clause : query.clauses) {
      SegmentSearch present =
          SegmentSearch.of(
              segment, query.boxesOf(List.of(query.composite.presenceOf(clause.member()))));
      PointValues own = segment.getPointValues(clause.member().name());
      if (present != null && own != null && present.countOnce() == own.getDocCount()) {
        return true;
      }
    }
    return false;
  }

  @Override
  public @Nullable ScorerSupplier scorerSupplier(LeafReaderContext context) throws IOException {
    return switch (source(context.reader())) {
      case NONE -> null;
      case MEMBERS -> unfused().scorerSupplier(context);
      case COMPOSITE -> box.scorerSupplier(context);
      case EITHER -> race(context);
    };
  }

  private @Nullable ScorerSupplier race(LeafReaderContext context) throws IOException {
    if (query.boxes.ranges().isEmpty()) {
      return null;
    }
    SegmentSearch search = SegmentSearch.of(context.reader(), query.boxes);
    if (search == null) {
      return unfused().scorerSupplier(context);
    }
    ScorerSupplier fused = box.scorerSupplier(search, context.reader().maxDoc());
    return fused == null || CheaperSupplier.isTrivial(search)
        ? fused
        : CheaperSupplier.of(search, fused, unfused().scorerSupplier(context), query.clauses);
  }

  @Override
  public int count(LeafReaderContext context) throws IOException {
    return switch (source(context.reader())) {
      case NONE -> 0;
      case MEMBERS -> unfused().count(context);
      case COMPOSITE -> box.count(context);
      case EITHER -> countCheaper(context);
    };
  }

  private int countCheaper(LeafReaderContext context) throws IOException {
    LeafReader segment = context.reader();
    if (SegmentSearch.hidesDocs(segment)) {
      return -1;
    }
    SegmentSearch search = SegmentSearch.of(segment, query.boxes);
    if (search == null) {
      return -1;
    }
    if (!CheaperSupplier.isTrivial(search)) {
      ScorerSupplier stock = unfused().scorerSupplier(context);
      if (stock == null) {
        return 0;
      }
      if (!CheaperSupplier.isWorthCounting(search, stock)) {
        return -1;
      }
    }
    return box.count(search);
  }

  private Weight unfused() throws IOException {
    Weight weight = unfused;
    if (weight == null) {
      weight = searcher.createWeight(searcher.rewrite(query.unfused()), scoreMode, score());
      unfused = weight;
    }
    return weight;
  }

  @Override
  public boolean isCacheable(LeafReaderContext context) {
    return true;
  }
}
