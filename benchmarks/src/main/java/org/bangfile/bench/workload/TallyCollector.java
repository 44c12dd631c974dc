package org.bangfile.bench.workload;

import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.SimpleCollector;

/** Takes every hit, one by one. */
public final class TallyCollector extends SimpleCollector {
  private final Tally tally;
  private int docBase;

  public TallyCollector(Tally tally) {
    this.tally = tally;
  }

  @Override
  protected void doSetNextReader(LeafReaderContext context) {
    docBase = context.docBase;
  }

  @Override
  public void collect(int doc) {
    tally.hit(docBase + doc);
  }

  @Override
  public ScoreMode scoreMode() {
    return ScoreMode.COMPLETE_NO_SCORES;
  }
}
