package org.bangfile.lucene.internal.hits;

import java.util.Random;
import java.util.stream.IntStream;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.FixedBitSet;

/** Sets of docs, from empty to full, that are dense in some stretches and sparse in others. */
final class RandomSets {
  private static final double[] DENSITIES = {0, 0.002, 0.1, 0.5, 0.95, 1};

  private RandomSets() {}

  static FixedBitSet of(int maxDoc, Random random) {
    FixedBitSet docs = new FixedBitSet(maxDoc);
    for (int doc = 0; doc < maxDoc; ) {
      double density = DENSITIES[random.nextInt(DENSITIES.length)];
      for (int end = Math.min(maxDoc, doc + gap(random)); doc < end; doc++) {
        if (random.nextDouble() < density) {
          docs.set(doc);
        }
      }
    }
    return docs;
  }

  /** Returns a distance within a word, or of several windows. */
  static int gap(Random random) {
    return 1 + random.nextInt(1 << random.nextInt(15));
  }

  /** Returns the docs of a set in {@code [from, to)}. */
  static int[] between(FixedBitSet docs, int from, int to) {
    return IntStream.range(from, Math.min(to, docs.length())).filter(docs::get).toArray();
  }

  /** Returns the first doc of a set from a target on. */
  static int next(FixedBitSet docs, int target) {
    return target < docs.length() ? docs.nextSetBit(target) : DocIdSetIterator.NO_MORE_DOCS;
  }
}
