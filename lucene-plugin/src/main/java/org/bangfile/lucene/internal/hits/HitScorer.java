package org.bangfile.lucene.internal.hits;

import java.io.IOException;
import org.apache.lucene.search.BulkScorer;
import org.apache.lucene.search.ConstantScoreScorerSupplier;
import org.apache.lucene.search.LeafCollector;
import org.apache.lucene.search.Scorable;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.util.Bits;
import org.jspecify.annotations.Nullable;

/** Hands a collector all the hits in one stream, unless it may want to skip some. */
public final class HitScorer extends BulkScorer {
  private final HitStream hits;
  private final float score;
  private final ScoreMode scoreMode;
  private final int maxDoc;
  private boolean started;
  private @Nullable BulkScorer skipping;

  /** Creates a scorer that gives every hit the same score. */
  public HitScorer(HitStream hits, float score, ScoreMode scoreMode, int maxDoc) {
    this.hits = hits;
    this.score = score;
    this.scoreMode = scoreMode;
    this.maxDoc = maxDoc;
  }

  @Override
  public int score(LeafCollector collector, @Nullable Bits liveDocs, int min, int max)
      throws IOException {
    if (skipping == null && scoreMode.isExhaustive()) {
      // A collector may not be asked for its competitive iterator before it has a scorer.
      collector.setScorer(
          new Scorable() {
            @Override
            public float score() {
              return score;
            }
          });
      if (started || collector.competitiveIterator() == null) {
        started = true;
        int next = hits.select(liveDocs, min, max);
        if (hits.mayHaveRemaining()) {
          collector.collect(hits);
        }
        return next;
      }
    }
    if (skipping == null) {
      skipping =
          ConstantScoreScorerSupplier.fromIterator(hits.iterator(), score, scoreMode, maxDoc)
              .bulkScorer();
    }
    return skipping.score(collector, liveDocs, min, max);
  }

  @Override
  public long cost() {
    return hits.cost();
  }
}
