package org.bangfile.lucene.internal.walk;

import java.util.stream.LongStream;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.bangfile.lucene.internal.format.ColumnCoding;
import org.bangfile.lucene.internal.format.ColumnCoding.Gap;

/** Sets of up to 16 neighbouring numbers are compared with the bits of an int. */
public class SpansTest extends LuceneTestCase {
  private static final int WIDTH = 16;
  private static final int ALL = (1 << WIDTH) - 1;

  /** The first numbers, those around the sign bit, and the last. */
  private static final long[] BASES = {0, Long.MAX_VALUE - WIDTH / 2, -WIDTH};

  private static long[] spans(int bits, long base) {
    LongStream.Builder spans = LongStream.builder();
    for (int i = 0; i < WIDTH; i++) {
      if (has(bits, i) && !has(bits << 1, i)) {
        spans.add(base + i);
      }
      if (has(bits, i) && !has(bits >> 1, i)) {
        spans.add(base + i);
      }
    }
    return spans.build().toArray();
  }

  private static boolean has(int bits, long number) {
    return number >= 0 && number < WIDTH && (bits >> number & 1) != 0;
  }

  private static int range(int first, int last) {
    return (2 << last) - 1 & -(1 << first);
  }

  private static int anySet() {
    int bits = random().nextInt(ALL + 1);
    return new int[] {0, ALL, bits, bits, bits & random().nextInt(), bits | bits >> 1}
        [random().nextInt(6)];
  }

  public void testUnionsAndIntersections() {
    for (int round = 0; round < 2000; round++) {
      int a = anySet();
      int b = anySet();
      for (long base : BASES) {
        assertArrayEquals(spans(a | b, base), Spans.union(spans(a, base), spans(b, base)));
        assertArrayEquals(spans(a & b, base), Spans.intersection(spans(a, base), spans(b, base)));
      }
    }
  }

  public void testComplements() {
    for (int round = 0; round < 2000; round++) {
      int bits = anySet();
      for (long base : BASES) {
        long[] rest = spans(~bits & ALL, base);
        assertArrayEquals(
            base == 0 ? rest : Spans.union(Spans.of(0, base - 1), rest),
            Spans.complement(spans(bits, base), base + WIDTH - 1));
      }
    }
  }

  public void testRanges() {
    for (int round = 0; round < 2000; round++) {
      int bits = anySet();
      int first = random().nextInt(WIDTH);
      int last = random().nextInt(first, WIDTH);
      int range = range(first, last);
      for (long base : BASES) {
        long[] spans = spans(bits, base);
        assertEquals((bits & range) == 0, Spans.misses(spans, base + first, base + last));
        assertEquals((bits & range) == range, Spans.covers(spans, base + first, base + last));
        assertArrayEquals(
            spans(bits & range, 0), Spans.moved(spans, base + first, base + last, -base));
        assertArrayEquals("its argument is unchanged", spans(bits, base), spans);
        assertArrayEquals(spans(range(last, first), base), Spans.of(base + last, base + first));
        assertEquals(Integer.bitCount(range), Spans.width(base + first, base + last), 0);
      }
    }
    assertEquals(0x1p64, Spans.width(0, -1), 0);
  }

  public void testKeys() {
    for (int round = 0; round < 2000; round++) {
      int bits = anySet();
      for (long base : BASES) {
        Gap gap = random().nextBoolean() ? Gap.NONE : new Gap(1, 1);
        ColumnCoding coding =
            new ColumnCoding(base + random().nextInt(4), random().nextInt(1, 4), 3, gap, Gap.NONE);
        int keys = 0;
        for (int key = 0; key <= coding.maxKey(); key++) {
          keys |= has(bits, coding.value(key) - base) ? 1 << key : 0;
        }
        assertArrayEquals(spans(keys, 0), Spans.keys(spans(bits, base), coding));
      }
    }
  }
}
