package org.bangfile.lucene.internal.hits;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.util.FixedBitSet;

/** Each kind of stream is read in windows, by a random mix of its calls. */
public class HitStreamTest extends LuceneTestCase {
  public void testBits() throws IOException {
    check(docs -> new BitStream(docs.clone(), docs.cardinality()));
  }

  public void testArrays() throws IOException {
    check(
        docs -> {
          int[] listed = RandomSets.between(docs, 0, docs.length());
          return new ArrayStream(Arrays.copyOf(listed, listed.length + 3), listed.length);
        });
  }

  private static void check(Function<FixedBitSet, HitStream> streamOf) throws IOException {
    Random random = new Random(random().nextLong());
    for (int round = 0; round < 200 * RANDOM_MULTIPLIER; round++) {
      int maxDoc = random.nextInt(1, round % 4 == 0 ? 200 : 20_000);
      FixedBitSet docs = RandomSets.of(maxDoc, random);
      FixedBitSet iterated = new FixedBitSet(maxDoc);
      iterated.or(streamOf.apply(docs).iterator());
      assertEquals(docs, iterated);

      HitStream stream = streamOf.apply(docs);
      for (int min = 0, max; min < maxDoc; min = max) {
        min += random.nextInt(4) == 0 ? RandomSets.gap(random) : 0;
        max = random.nextInt(6) == 0 ? DocIdSetIterator.NO_MORE_DOCS : min + RandomSets.gap(random);
        FixedBitSet live = random.nextBoolean() ? null : RandomSets.of(maxDoc, random);
        int next = stream.select(live, min, max);
        assertTrue(next >= max && next <= RandomSets.next(docs, max));
        FixedBitSet expected = docs.clone();
        if (live != null) {
          expected.and(live);
        }
        checkWindow(stream, expected, min, Math.min(max, maxDoc), random);
      }
    }
  }

  private static void checkWindow(
      HitStream stream, FixedBitSet docs, int min, int max, Random random) throws IOException {
    int[] batch = new int[new int[] {1, 7, 128, 5000}[random.nextInt(4)]];
    for (int from = min; from < max; ) {
      int upTo =
          random.nextInt(8) == 0
              ? DocIdSetIterator.NO_MORE_DOCS
              : from + RandomSets.gap(random) - 1;
      int to = Math.min(upTo, max);
      int[] expected = RandomSets.between(docs, from, to);
      assertTrue(expected.length == 0 || stream.mayHaveRemaining());
      switch (random.nextInt(3)) {
        case 0 -> assertEquals(expected.length, stream.count(upTo));
        case 1 -> {
          IntStream.Builder seen = IntStream.builder();
          stream.forEach(upTo, seen::add);
          assertArrayEquals(expected, seen.build().toArray());
        }
        default -> {
          int count = stream.intoArray(upTo, batch);
          assertArrayEquals(
              Arrays.copyOf(expected, Math.min(expected.length, batch.length)),
              Arrays.copyOf(batch, count));
          to = count < expected.length ? expected[count] : to;
        }
      }
      from = to;
    }
    assertEquals(0, stream.count());
  }
}
