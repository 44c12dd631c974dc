package org.bangfile.lucene.internal.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.search.BulkScorer;
import org.apache.lucene.search.ConstantScoreScorer;
import org.apache.lucene.search.ConstantScoreScorerSupplier;
import org.apache.lucene.search.ConstantScoreWeight;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.ScorerSupplier;
import org.apache.lucene.search.Weight;
import org.bangfile.lucene.internal.plan.WalkObserver;
import org.jspecify.annotations.Nullable;

/** Searches BANG files through their directory, and every other segment as stock Lucene does. */
public final class BoxWeight extends ConstantScoreWeight {
  private final Boxes boxes;
  private final IndexSearcher searcher;
  private final ScoreMode scoreMode;

  /** Created on first use. Threads that race create equal weights. */
  private volatile @Nullable Weight stock;

  /** Creates the weight of a query for the given boxes. */
  public BoxWeight(
      Query query, Boxes boxes, IndexSearcher searcher, ScoreMode scoreMode, float boost) {
    super(query, boost);
    this.boxes = boxes;
    this.searcher = searcher;
    this.scoreMode = scoreMode;
  }

  @Override
  public @Nullable ScorerSupplier scorerSupplier(LeafReaderContext context) throws IOException {
    LeafReader reader = context.reader();
    PointValues values = boxes.valuesIn(reader);
    if (values == null) {
      return null;
    }
    SegmentSearch search = SegmentSearch.of(reader, boxes.field(), values, boxes.ranges());
    return search == null
        ? stock().scorerSupplier(context)
        : scorerSupplier(search, reader.maxDoc());
  }

  /** Returns the supplier for a search of this weight's boxes. */
  public @Nullable ScorerSupplier scorerSupplier(SegmentSearch search, int maxDoc) {
    if (!search.matchesNone() && !search.matchesEveryDoc()) {
      return new Supplier(search, maxDoc);
    }
    reportWalk();
    return search.matchesNone()
        ? null
        : ConstantScoreScorerSupplier.matchAll(score(), scoreMode, maxDoc);
  }

  @Override
  public int count(LeafReaderContext context) throws IOException {
    LeafReader reader = context.reader();
    PointValues values = boxes.valuesIn(reader);
    if (values == null) {
      return 0;
    }
    if (SegmentSearch.hidesDocs(reader)) {
      return -1;
    }
    SegmentSearch search = SegmentSearch.of(reader, boxes.field(), values, boxes.ranges());
    return search == null ? stock().count(context) : count(search);
  }

  /** Counts a search of this weight's boxes, or returns -1 if that takes collecting the hits. */
  public int count(SegmentSearch search) throws IOException {
    int count = search.count();
    if (count >= 0) {
      reportWalk();
    }
    return count;
  }

  private void reportWalk() {
    if (searcher instanceof WalkObserver observer) {
      observer.walked();
    }
  }

  @Override
  public boolean isCacheable(LeafReaderContext context) {
    return true;
  }

  private Weight stock() throws IOException {
    Weight weight = stock;
    if (weight == null) {
      weight = boxes.toStockQuery().createWeight(searcher, scoreMode, score());
      stock = weight;
    }
    return weight;
  }

  private final class Supplier extends ScorerSupplier {
    private final SegmentSearch search;
    private final int maxDoc;
    private long cost = -1;

    Supplier(SegmentSearch search, int maxDoc) {
      this.search = search;
      this.maxDoc = maxDoc;
    }

    @Override
    public Scorer get(long leadCost) throws IOException {
      reportWalk();
      return new ConstantScoreScorer(score(), scoreMode, search.collect().iterator());
    }

    @Override
    public BulkScorer bulkScorer() throws IOException {
      reportWalk();
      return new HitScorer(search.collect(), score(), scoreMode, maxDoc);
    }

    @Override
    public long cost() {
      if (cost < 0) {
        try {
          cost = search.estimate();
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return cost;
    }
  }
}
