package org.bangfile.lucene.internal.server;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.CollectionStatistics;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermStatistics;
import org.bangfile.lucene.internal.plan.WalkObserver;

/**
 * A searcher like a shard's own, that notes the way which each segment takes for a part of the
 * request.
 */
public class Observer extends IndexSearcher implements WalkObserver {
  /**
   * The system property that has every possible walk taken, for tests. It is no part of the
   * plugin's interface.
   */
  public static final String FORCE_PROPERTY = "bangfile.internal.forceWalks";

  /** The shard's searcher. */
  protected final IndexSearcher own;

  private final Notes notes;
  private final String part;
  private final boolean forces = forcesWalks();

  /** Creates the searcher for a part. As in OpenSearch, a profiled search has no query cache. */
  public Observer(IndexSearcher own, Notes notes, String part) {
    super(own.getTopReaderContext());
    this.own = own;
    this.notes = notes;
    this.part = part;
    setSimilarity(own.getSimilarity());
    setQueryCache(notes.isProfiled() ? null : own.getQueryCache());
    setQueryCachingPolicy(own.getQueryCachingPolicy());
    setTimeout(own.getTimeout());
  }

  /** Whether a test has every possible walk taken. */
  public static boolean forcesWalks() {
    return Boolean.getBoolean(FORCE_PROPERTY);
  }

  @Override
  public final TermStatistics termStatistics(Term term, int docFreq, long totalTermFreq)
      throws IOException {
    return own.termStatistics(term, docFreq, totalTermFreq);
  }

  @Override
  public final CollectionStatistics collectionStatistics(String field) throws IOException {
    return own.collectionStatistics(field);
  }

  @Override
  public void walked() {}

  @Override
  public final double allowance(double priced) {
    return forces ? Double.MAX_VALUE : priced;
  }

  @Override
  public final void used(List<String> composite) {
    notes.used(composite);
  }

  @Override
  public final boolean wantsReasons() {
    return notes.isProfiled();
  }

  @Override
  public final void chose(LeafReaderContext segment, Query query, boolean walks, String reason) {
    if (notes.isProfiled()) {
      notes.add(
          "%s, segment %s %s: %s"
              .formatted(part, segment.ord, walks ? "walks" : "runs as stock", reason));
    }
  }
}
