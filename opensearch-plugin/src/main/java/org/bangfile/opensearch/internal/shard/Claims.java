package org.bangfile.opensearch.internal.shard;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.util.IOBooleanSupplier;

/**
 * Has each segment answered at most once, although several slices of a search may have parts of it.
 */
public final class Claims {
  private final Claim[] claims;

  private static final class Claim {
    boolean tried;
    boolean answered;
  }

  /** Starts with none answered. */
  public Claims(IndexSearcher searcher) {
    claims = new Claim[searcher.getLeafContexts().size()];
    Arrays.setAll(claims, segment -> new Claim());
  }

  /** Lets the first caller try to answer a whole segment, and tells every caller whether it did. */
  public boolean answer(LeafReaderContext segment, IOBooleanSupplier attempt) throws IOException {
    Claim claim = claims[segment.ord];
    synchronized (claim) {
      if (!claim.tried) {
        claim.tried = true;
        claim.answered = attempt.get();
      }
      return claim.answered;
    }
  }
}
