package org.bangfile.lucene.internal.plan;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.search.BulkScorer;
import org.apache.lucene.search.ConstantScoreScorerSupplier;
import org.apache.lucene.search.ConstantScoreWeight;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.Explanation;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Matches;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.ScorerSupplier;
import org.bangfile.lucene.internal.composite.Declaration;
import org.bangfile.lucene.internal.composite.Member;
import org.bangfile.lucene.internal.hits.HitScorer;
import org.bangfile.lucene.internal.hits.HitStream;
import org.jspecify.annotations.Nullable;

/** Plans each segment of a {@link FusedQuery}, and takes the way that the plan chooses. */
final class FusedWeight extends ConstantScoreWeight {
  final FusedQuery query;
  final StockWeights stock;
  final IndexSearcher searcher;
  private final ScoreMode scoreMode;

  /** Lucene asks for a segment's hits right after a count was declined, so its plan is kept. */
  private final AtomicReference<@Nullable SegmentPlan> declined = new AtomicReference<>();

  FusedWeight(FusedQuery query, IndexSearcher searcher, ScoreMode scoreMode, float boost) {
    super(query, boost);
    this.query = query;
    this.searcher = searcher;
    this.scoreMode = scoreMode;
    stock = new StockWeights(query, searcher);
  }

  /** Refuses a segment that disagrees with a declaration. */
  static void check(Declaration composite, List<Clause> clauses, LeafReader reader)
      throws IOException {
    PointValues points = reader.getPointValues(composite.field());
    if (points == null || points.getDocCount() != reader.maxDoc()) {
      composite.checkNoOtherIn(reader);
    }
    for (Clause clause : clauses) {
      PointValues own = reader.getPointValues(clause.field());
      Member member = composite.member(clause.field());
      if (own != null && member != null) {
        member.checkShape("the index", own.getNumDimensions(), own.getBytesPerDimension());
      }
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private SegmentPlan plan(LeafReaderContext context) throws IOException {
    SegmentPlan kept = declined.get() == null ? null : declined.getAndSet(null);
    if (kept != null && kept.context == context) {
      return kept;
    }
    if (query.declared != null) {
      check(query.declared, query.clauses, context.reader());
    }
    return SegmentPlan.of(this, context, Set.of());
  }

  @Override
  public @Nullable ScorerSupplier scorerSupplier(LeafReaderContext context) throws IOException {
    SegmentPlan plan = plan(context);
    if (plan.matchesNone()) {
      return null;
    }
    if (plan.source == null && !plan.matchesEveryDoc()) {
      plan.reportUnserved();
      if (query.role == Role.ALONE) {
        return stock.together(scoreMode, score()).scorerSupplier(context);
      }
      if (plan.lacksAClause()) {
        return null;
      }
    }
    return plan.matchesEveryDoc()
        ? ConstantScoreScorerSupplier.matchAll(score(), scoreMode, context.reader().maxDoc())
        : new Supplier(plan);
  }

  @Override
  public int count(LeafReaderContext context) throws IOException {
    Segment segment =
        query.role == Role.ALONE && ReaderNotes.keepsCountOf(query, query.hasShape(), searcher)
            ? Segment.of(context.reader())
            : null;
    ReaderNotes notes = segment == null || !showsEveryField(segment) ? null : segment.notes();
    int count = notes == null ? -1 : notes.count(query);
    if (count >= 0) {
      return count;
    }
    SegmentPlan plan = plan(context);
    count = plan.count();
    if (count < 0) {
      declined.set(plan);
    } else if (notes != null) {
      notes.keepCount(query, count);
    }
    return count;
  }

  /** A wrapper that hides a field may keep the cache key of the reader that it wraps. */
  private boolean showsEveryField(Segment segment) throws IOException {
    for (Clause clause : query.clauses) {
      if (!segment.shows(clause.condition().form(), clause.field())) {
        return false;
      }
    }
    return true;
  }

  /** Returns stock's count, or -1. */
  int stockCount(LeafReaderContext context) throws IOException {
    return stock.together(scoreMode, score()).count(context);
  }

  @Override
  public Explanation explain(LeafReaderContext context, int doc) throws IOException {
    return matches(context, doc) == null
        ? Explanation.noMatch(query + " doesn't match id " + doc)
        : Explanation.match(score(), query + (score() == 1 ? "" : "^" + score()));
  }

  /** Terms say where they matched, as they would without being fused. */
  @Override
  public @Nullable Matches matches(LeafReaderContext context, int doc) throws IOException {
    return stock.together(scoreMode, score()).matches(context, doc);
  }

  @Override
  public boolean isCacheable(LeafReaderContext context) {
    for (Clause clause : query.clauses) {
      if (clause.condition().form() == Form.DOC_VALUES
          && !DocValues.isCacheable(context, clause.field())) {
        return false;
      }
    }
    return !leansOnDeletions(context.reader());
  }

  /** The cache hands a segment's hits to its other readers, in which a deleted doc may be live. */
  private boolean leansOnDeletions(LeafReader reader) {
    Segment segment = reader.getLiveDocs() == null ? null : Segment.of(reader);
    Source source = segment == null ? null : segment.catalog().best(query.clauses, Set.of());
    if (segment == null || source == null) {
      return false;
    }
    try {
      for (Clause clause : query.clauses) {
        if (source.attributes().get(clause.field()) instanceof FieldAttribute attribute
            && attribute.leansOnDeletions(segment)) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private final class Supplier extends ScorerSupplier {
    private final SegmentPlan plan;
    private final int maxDoc;

    Supplier(SegmentPlan plan) {
      this.plan = plan;
      maxDoc = plan.context.reader().maxDoc();
    }

    private boolean mayStopEarly() {
      return query.role == Role.NESTED || !scoreMode.isExhaustive();
    }

    @Override
    public Scorer get(long leadCost) throws IOException {
      HitStream walked = plan.walk(leadCost, mayStopEarly());
      return supplierOf(plan.intersect(walked, leadCost)).get(leadCost);
    }

    @Override
    public BulkScorer bulkScorer() throws IOException {
      HitStream walked = plan.walk(Long.MAX_VALUE, mayStopEarly());
      if (walked != null && plan.walksEveryClause()) {
        return new HitScorer(walked, score(), scoreMode, maxDoc);
      }
      if (walked != null || plan.hasRareLead()) {
        return supplierOf(plan.intersect(walked, Long.MAX_VALUE)).bulkScorer();
      }
      ScorerSupplier together = stock.together(scoreMode, score()).scorerSupplier(plan.context);
      if (together == null) {
        return supplierOf(DocIdSetIterator.empty()).bulkScorer();
      }
      together.setTopLevelScoringClause();
      return together.bulkScorer();
    }

    private ScorerSupplier supplierOf(DocIdSetIterator docs) {
      return ConstantScoreScorerSupplier.fromIterator(docs, score(), scoreMode, maxDoc);
    }

    @Override
    public long cost() {
      try {
        return plan.lead();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
