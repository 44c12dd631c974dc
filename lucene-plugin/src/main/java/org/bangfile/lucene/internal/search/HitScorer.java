package org.bangfile.lucene.internal.search;

import java.io.IOException;
import org.apache.lucene.search.BulkScorer;
import org.apache.lucene.search.ConstantScoreScorerSupplier;
import org.apache.lucene.search.LeafCollector;
import org.apache.lucene.search.Scorable;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.util.Bits;
import org.jspecify.annotations.Nullable;

/** Hands a collector all the hits in one stream, unless it may want to skip some. */
final class HitScorer extends BulkScorer {
  private final HitStream hits;
  private final float score;
  private final ScoreMode scoreMode;
  private final int maxDoc;
  private boolean started;
  private @Nullable BulkScorer skipping;

  HitScorer(HitStream hits, float score, ScoreMode scoreMode, int maxDoc) {
    this.hits = hits;
    this.score = score;
    this.scoreMode = scoreMode;
    this.maxDoc = maxDoc;
  }

  @Override
  public int score(LeafCollector collector, @Nullable Bits liveDocs, int min, int max)
      throws IOException {
    if (!started && (!scoreMode.isExhaustive() || collector.competitiveIterator() != null)) {
      skipping =
          ConstantScoreScorerSupplier.fromIterator(hits.iterator(), score, scoreMode, maxDoc)
              .bulkScorer();
    }
    started = true;
    if (skipping != null) {
      return skipping.score(collector, liveDocs, min, max);
    }
    collector.setScorer(
        new Scorable() {
          @Override
          public float score() {
            return score;
          }
        });
    int next = hits.select(liveDocs, min, max);
    if (hits.mayHaveRemaining()) {
      collector.collect(hits);
    }
    return next;
  }

  @Override
  public long cost() {
    return hits.cost();
  }
}
