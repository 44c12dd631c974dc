package org.bangfile.lucene.internal.composite;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.search.BulkScorer;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.ScorerSupplier;
import org.bangfile.lucene.internal.search.SegmentSearch;
import org.jspecify.annotations.Nullable;

/**
 * Takes the composite or the separate fields, whichever has less to do. The separate fields win
 * when one clause, or a term beside them, is so rare that checking its docs one by one is quick.
 * Work is counted in buckets scanned.
 */
final class CheaperSupplier extends ScorerSupplier {
  /** So little that even setting up the stock queries takes as long. */
  private static final int TRIVIAL_WORK = 64;

  /** In the time of one bucket, stock Lucene checks about this many docs against doc values. */
  private static final int CHECKED_DOCS = 10;

  private final SegmentSearch search;
  private final ScorerSupplier fused;
  private final ScorerSupplier unfused;
  private final boolean checksDocs;

  private CheaperSupplier(
      SegmentSearch search, ScorerSupplier fused, ScorerSupplier unfused, boolean checksDocs) {
    this.search = search;
    this.fused = fused;
    this.unfused = unfused;
    this.checksDocs = checksDocs;
  }

  static boolean isTrivial(SegmentSearch search) throws IOException {
    return search.takesAtMost(TRIVIAL_WORK, true);
  }

  static boolean isWorthCounting(SegmentSearch search, ScorerSupplier unfused) throws IOException {
    return beatsChecking(search, unfused.cost(), false);
  }

  /** The search is known not to be trivial, so a smaller allowance needs no second look. */
  private static boolean beatsChecking(SegmentSearch search, long docs, boolean collects)
      throws IOException {
    long allowed = docs / CHECKED_DOCS;
    return (allowed > TRIVIAL_WORK || !collects) && search.takesAtMost(allowed, collects);
  }

  /** Returns null if the separate fields already show that nothing matches. */
  static @Nullable ScorerSupplier of(
      SegmentSearch search,
      ScorerSupplier fused,
      @Nullable ScorerSupplier unfused,
      List<Clause> clauses) {
    return unfused == null
        ? null
        : new CheaperSupplier(
            search, fused, unfused, clauses.stream().anyMatch(Clause::hasDocValues));
  }

  private ScorerSupplier cheaper(long leadCost) throws IOException {
    long docs = checksDocs ? Math.min(leadCost, unfused.cost()) : unfused.cost();
    return beatsChecking(search, docs, true) ? fused : unfused;
  }

  @Override
  public Scorer get(long leadCost) throws IOException {
    return cheaper(leadCost).get(leadCost);
  }

  @Override
  public BulkScorer bulkScorer() throws IOException {
    return cheaper(Long.MAX_VALUE).bulkScorer();
  }

  @Override
  public long cost() {
    return unfused.cost();
  }
}
