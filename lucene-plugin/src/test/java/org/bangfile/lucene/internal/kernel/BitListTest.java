package org.bangfile.lucene.internal.kernel;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.util.FixedBitSet;

public class BitListTest extends LuceneTestCase {
  public void testBothKernelsAgreeWithABitSetAtEveryDensity() {
    for (int density = 0; density <= Long.SIZE; density++) {
      int first = random().nextInt(5);
      long occupied = random().nextBoolean() ? -1L : random().nextLong();
      long[] words = new long[first + Long.SIZE];
      for (int bit = first * Long.SIZE; bit < words.length * Long.SIZE; bit++) {
        words[bit / Long.SIZE] |= random().nextInt(Long.SIZE) < density ? 1L << bit : 0;
      }
      int[] expected =
          BitSet.valueOf(words).stream()
              .filter(bit -> (occupied >>> (bit / Long.SIZE - first) & 1) != 0)
              .toArray();
      for (BitList kernel : List.of(BitList.fallback(), BitList.vector())) {
        for (int mean : new int[] {0, density, Long.SIZE}) {
          int[] out = new int[expected.length + BitList.SLACK];
          kernel.list(words, first, occupied, mean, out);
          assertArrayEquals(expected, Arrays.copyOf(out, expected.length));
        }
      }
    }
  }

  public void testConsecutive() {
    for (int count = 1; count < 100; count++) {
      for (BitList kernel : List.of(BitList.fallback(), BitList.vector())) {
        int[] out = new int[3 + count + random().nextInt(BitList.SLACK)];
        kernel.consecutive(70, count, out, 3);
        assertArrayEquals(
            IntStream.range(70, 70 + count).toArray(), Arrays.copyOfRange(out, 3, 3 + count));
      }
    }
  }

  public void testKeep() {
    for (int count = 1; count < 200; count++) {
      int[] numbers = random().ints(count).toArray();
      BitSet chosen = new BitSet();
      random().ints(random().nextInt(2 * count), 0, count).forEach(chosen::set);
      int[] expected = chosen.stream().map(i -> numbers[i]).toArray();
      for (BitList kernel : List.of(BitList.fallback(), BitList.vector())) {
        int[] out = new int[3 + count + random().nextInt(BitList.SLACK)];
        System.arraycopy(numbers, 0, out, 3, count);
        kernel.keep(Arrays.copyOf(chosen.toLongArray(), 4), out, 3, count);
        assertArrayEquals(expected, Arrays.copyOfRange(out, 3, 3 + expected.length));
      }
    }
  }

  public void testEliasFanoAtEveryWidth() {
    for (int lowBits = 0; lowBits < 31; lowBits++) {
      for (int count : new int[] {1, 15, 16, 17, random().nextInt(1, 600)}) {
        int bound = (int) Math.min(Integer.MAX_VALUE - 7, (2L * count) << lowBits);
        int[] numbers = random().ints(count, 0, bound).sorted().toArray();
        int bitmap = Math.ceilDiv(count * lowBits, 8) * 8;
        BitSet encoded = new BitSet();
        for (int i = 0; i < count; i++) {
          for (int bit = 0; bit < lowBits; bit++) {
            encoded.set(i * lowBits + bit, (numbers[i] >> bit & 1) != 0);
          }
          encoded.set(bitmap + i + (numbers[i] >> lowBits));
        }
        int length = encoded.toByteArray().length;
        byte[] packed = Arrays.copyOf(encoded.toByteArray(), length + Long.BYTES + BitList.SLACK);
        for (BitList kernel : List.of(BitList.fallback(), BitList.vector())) {
          int[] out = new int[3 + count + random().nextInt(BitList.SLACK)];
          assertTrue(kernel.eliasFano(packed, length, lowBits, count, 7, out, 3));
          assertArrayEquals(numbers, Arrays.stream(out, 3, 3 + count).map(n -> n - 7).toArray());
          FixedBitSet chosen = new FixedBitSet(count);
          int oneIn = random().nextInt(1, 10);
          IntStream.range(0, count).filter(i -> random().nextInt(oneIn) == 0).forEach(chosen::set);
          assertTrue(kernel.eliasFano(packed, length, lowBits, count, 7, chosen.getBits(), out, 3));
          assertArrayEquals(
              IntStream.range(0, count).filter(chosen::get).map(i -> numbers[i] + 7).toArray(),
              Arrays.copyOfRange(out, 3, 3 + chosen.cardinality()));
          packed[length] = 1;
          assertFalse(kernel.eliasFano(packed, length + 1, lowBits, count, 7, out, 3));
          packed[length] = 0;
        }
      }
    }
  }
}
