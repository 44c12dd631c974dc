package org.bangfile.lucene.internal.hits;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.lucene.search.ConjunctionUtils;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.TwoPhaseIterator;

/**
 * The docs that are in some sets and not in others.
 *
 * <p>Lucene intersects dense sets a window of bits at a time, but only the direct clauses of the
 * outermost query. This does the same for clauses that have been moved one level down.
 */
public final class Intersection {
  /** From one doc in this many, windows are quicker than leaping. */
  private static final int DENSE = 32;

  private Intersection() {}

  /** Whether a lead of so many docs is intersected in windows. */
  public static boolean isDense(long lead, int maxDoc) {
    return maxDoc >= Windows.SIZE && lead >= maxDoc / DENSE;
  }

  /** Returns a scorer's docs, in the form from which their two phases can be unwrapped. */
  public static DocIdSetIterator docsOf(Scorer scorer) {
    TwoPhaseIterator phases = scorer.twoPhaseIterator();
    return phases == null ? scorer.iterator() : TwoPhaseIterator.asDocIdSetIterator(phases);
  }

  /**
   * Intersects iterators, any of which may wrap two phases. So may the result.
   *
   * @param lead about how many docs it will be asked for
   */
  public static DocIdSetIterator of(
      List<DocIdSetIterator> required, List<DocIdSetIterator> excluded, long lead, int maxDoc) {
    if (required.size() == 1 && excluded.isEmpty()) {
      return required.getFirst();
    }
    if (isDense(lead, maxDoc)) {
      return dense(required, excluded, maxDoc);
    }
    DocIdSetIterator all =
        switch (required.size()) {
          case 0 -> DocIdSetIterator.all(maxDoc);
          case 1 -> required.getFirst();
          default -> ConjunctionUtils.intersectIterators(required);
        };
    if (excluded.isEmpty()) {
      return all;
    }
    TwoPhaseIterator phases = TwoPhaseIterator.unwrap(all);
    return TwoPhaseIterator.asDocIdSetIterator(
        phases == null
            ? new Checks(all, List.of(), excluded)
            : new Checks(phases.approximation(), List.of(phases), excluded));
  }

  private static DocIdSetIterator dense(
      List<DocIdSetIterator> required, List<DocIdSetIterator> excluded, int maxDoc) {
    List<DocIdSetIterator> listed = new ArrayList<>();
    List<TwoPhaseIterator> checked = new ArrayList<>();
    for (DocIdSetIterator docs : required) {
      TwoPhaseIterator phases = TwoPhaseIterator.unwrap(docs);
      if (phases == null) {
        listed.add(docs);
      } else {
        checked.add(phases);
      }
    }
    List<DocIdSetIterator> listedOut = new ArrayList<>();
    List<DocIdSetIterator> checkedOut = new ArrayList<>();
    for (DocIdSetIterator docs : excluded) {
      (TwoPhaseIterator.unwrap(docs) == null ? listedOut : checkedOut).add(docs);
    }
    if (listed.isEmpty()) {
      listed.add(DocIdSetIterator.all(maxDoc));
    }
    listed.sort(Comparator.comparingLong(DocIdSetIterator::cost));
    DocIdSetIterator candidates =
        listed.size() == 1 && listedOut.isEmpty()
            ? listed.getFirst()
            : new Windows(listed, listedOut, maxDoc);
    return checked.isEmpty() && checkedOut.isEmpty()
        ? candidates
        : TwoPhaseIterator.asDocIdSetIterator(new Checks(candidates, checked, checkedOut));
  }
}
