package org.bangfile.lucene.internal.hits;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.TwoPhaseIterator;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** Candidates that have to pass some second phases, and to be in none of some sets. */
final class Checks extends TwoPhaseIterator {
  /** About the cost of advancing an iterator, in the units of {@link #matchCost}. */
  private static final float ADVANCE_COST = 10;

  private final TwoPhaseIterator[] required;
  private final DocIdSetIterator[] excluded;
  private final @Nullable TwoPhaseIterator[] excludedPhases;
  private final boolean ownsCandidates;
  private @Nullable FixedBitSet scratch;

  /** The candidates may be the approximation of a required check. */
  @SuppressWarnings("ReferenceEquality")
  Checks(
      DocIdSetIterator candidates,
      List<TwoPhaseIterator> required,
      List<DocIdSetIterator> excluded) {
    super(candidates);
    this.required = required.toArray(TwoPhaseIterator[]::new);
    Arrays.sort(this.required, Comparator.comparingDouble(TwoPhaseIterator::matchCost));
    this.excluded = new DocIdSetIterator[excluded.size()];
    excludedPhases = new TwoPhaseIterator[excluded.size()];
    for (int i = 0; i < excluded.size(); i++) {
      TwoPhaseIterator phases = unwrap(excluded.get(i));
      excludedPhases[i] = phases;
      this.excluded[i] = phases == null ? excluded.get(i) : phases.approximation();
    }
    ownsCandidates = required.isEmpty() || required.getFirst().approximation() != candidates;
  }

  @Override
  public boolean matches() throws IOException {
    int doc = approximation.docID();
    for (TwoPhaseIterator check : required) {
      if (Windows.reach(check.approximation(), doc) != doc || !check.matches()) {
        return false;
      }
    }
    return !isExcluded(doc);
  }

  private boolean isExcluded(int doc) throws IOException {
    for (int i = 0; i < excluded.length; i++) {
      TwoPhaseIterator phases = excludedPhases[i];
      if (Windows.reach(excluded[i], doc) == doc && (phases == null || phases.matches())) {
        return true;
      }
    }
    return false;
  }

  @Override
  public float matchCost() {
    float cost = ADVANCE_COST * excluded.length;
    for (TwoPhaseIterator check : required) {
      cost += check.matchCost();
    }
    return cost;
  }

  // Lucene 10.3 has neither of these two methods. It never calls them, so they may call their like.

  @Override
  public void intoBitSet(int upTo, FixedBitSet bits, int offset) throws IOException {
    if (ownsCandidates && bits.length() <= Windows.SIZE) {
      FixedBitSet passed = candidates(upTo, bits.length(), offset);
      check(upTo, passed, offset);
      bits.or(passed);
    } else {
      super.intoBitSet(upTo, bits, offset);
    }
  }

  @Override
  public void applyMask(int upTo, FixedBitSet bits, int offset) throws IOException {
    if (ownsCandidates && bits.length() <= Windows.SIZE && upTo - offset == bits.length()) {
      bits.and(candidates(upTo, bits.length(), offset));
      check(upTo, bits, offset);
    } else {
      super.applyMask(upTo, bits, offset);
    }
  }

  private FixedBitSet candidates(int upTo, int length, int offset) throws IOException {
    if (scratch == null || scratch.length() != length) {
      scratch = new FixedBitSet(length);
    }
    scratch.clear();
    if (Windows.reach(approximation, offset) < upTo) {
      approximation.intoBitSet(upTo, scratch, offset);
    }
    return scratch;
  }

  private void check(int upTo, FixedBitSet bits, int offset) throws IOException {
    for (TwoPhaseIterator check : required) {
      if (bits.scanIsEmpty()) {
        return;
      }
      Windows.reach(check.approximation(), offset);
      check.applyMask(upTo, bits, offset);
    }
    if (excluded.length > 0) {
      long[] words = bits.getBits();
      for (int word = 0; word < words.length; word++) {
        for (long rest = words[word]; rest != 0; rest &= rest - 1) {
          if (isExcluded(offset + word * Long.SIZE + Long.numberOfTrailingZeros(rest))) {
            words[word] ^= Long.lowestOneBit(rest);
          }
        }
      }
    }
  }
}
