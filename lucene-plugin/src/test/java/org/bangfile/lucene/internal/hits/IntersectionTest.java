package org.bangfile.lucene.internal.hits;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.TwoPhaseIterator;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.util.BitSetIterator;
import org.apache.lucene.util.FixedBitSet;

/** Intersections of iterators in one phase and in two are compared with those of bit sets. */
public class IntersectionTest extends LuceneTestCase {
  private Random random;
  private int maxDoc;
  private FixedBitSet expected;

  private DocIdSetIterator anyIntersection() {
    random = new Random(random().nextLong());
    maxDoc = random.nextInt(1, 5 * Windows.SIZE);
    expected = new FixedBitSet(maxDoc);
    expected.set(0, maxDoc);
    List<DocIdSetIterator> required = new ArrayList<>();
    for (int i = random.nextInt(4); i > 0; i--) {
      FixedBitSet docs = RandomSets.of(maxDoc, random);
      expected.and(docs);
      required.add(iterator(docs));
    }
    List<DocIdSetIterator> excluded = new ArrayList<>();
    for (int i = random.nextInt(3); i > 0; i--) {
      FixedBitSet docs = RandomSets.of(maxDoc, random);
      expected.andNot(docs);
      excluded.add(iterator(docs));
    }
    return Intersection.of(required, excluded, random.nextInt(4) == 0 ? 1 : maxDoc, maxDoc);
  }

  private DocIdSetIterator iterator(FixedBitSet docs) {
    if (random.nextBoolean()) {
      return new BitSetIterator(docs, docs.cardinality());
    }
    FixedBitSet candidates = RandomSets.of(maxDoc, random);
    candidates.or(docs);
    float cost = random.nextInt(10);
    return TwoPhaseIterator.asDocIdSetIterator(
        new TwoPhaseIterator(new BitSetIterator(candidates, candidates.cardinality())) {
          private int last = -1;

          @Override
          public boolean matches() {
            int doc = approximation.docID();
            assertTrue("each candidate is checked once at most", doc > last && candidates.get(doc));
            last = doc;
            return docs.get(doc);
          }

          @Override
          public float matchCost() {
            return cost;
          }
        });
  }

  public void testIterating() throws IOException {
    for (int round = 0; round < 400 * RANDOM_MULTIPLIER; round++) {
      DocIdSetIterator docs = anyIntersection();
      for (int doc = -1; doc != NO_MORE_DOCS; doc = docs.docID()) {
        int target = doc + RandomSets.gap(random);
        switch (random.nextInt(doc < 0 ? 2 : 3)) {
          case 0 -> assertEquals(RandomSets.next(expected, doc + 1), docs.nextDoc());
          case 1 -> assertEquals(RandomSets.next(expected, target), docs.advance(target));
          default -> {
            int offset = random.nextInt(doc + 1);
            FixedBitSet bits = new FixedBitSet(Math.min(target, maxDoc) - offset);
            docs.intoBitSet(target, bits, offset);
            assertWindow(expected, doc, target, bits, offset);
            assertEquals(RandomSets.next(expected, target), docs.docID());
          }
        }
      }
    }
  }

  /** Lucene's dense conjunctions read a second phase a window at a time. */
  public void testWindowsOfTwoPhases() throws IOException {
    for (int round = 0; round < 400 * RANDOM_MULTIPLIER; round++) {
      TwoPhaseIterator phases = null;
      while (phases == null) {
        phases = TwoPhaseIterator.unwrap(anyIntersection());
      }
      for (int from = 0, to; from < maxDoc; from = to) {
        to =
            Math.min(maxDoc, from + (random.nextBoolean() ? Windows.SIZE : RandomSets.gap(random)));
        Windows.reach(phases.approximation(), from);
        FixedBitSet bits = new FixedBitSet(to - from);
        FixedBitSet wanted = expected.clone();
        if (random.nextBoolean()) {
          phases.intoBitSet(to, bits, from);
        } else {
          FixedBitSet mask = RandomSets.of(maxDoc, random);
          wanted.and(mask);
          FixedBitSet.orRange(mask, from, bits, 0, to - from);
          phases.applyMask(to, bits, from);
        }
        assertWindow(wanted, from, to, bits, from);
      }
    }
  }

  private static void assertWindow(
      FixedBitSet docs, int from, int to, FixedBitSet bits, int offset) {
    assertArrayEquals(
        RandomSets.between(docs, from, to),
        Arrays.stream(RandomSets.between(bits, 0, bits.length()))
            .map(bit -> bit + offset)
            .toArray());
  }
}
