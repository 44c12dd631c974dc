package org.bangfile.lucene.internal.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.store.ByteBuffersDataInput;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;
import org.apache.lucene.util.FixedBitSet;
import org.bangfile.lucene.internal.kernel.BitPacking;

public class RisingDigitsTest extends LuceneTestCase {
  public void testDigitsComeBack() throws IOException {
    int marked = 0;
    for (int round = atLeast(1000); round > 0; round--) {
      int count = TestUtil.nextInt(random(), 1, 1500);
      long[] keys = random().longs(count, 0, 1L << random().nextInt(63)).toArray();
      int run = Math.ceilDiv(count, 1 + random().nextInt(1 << random().nextInt(6)));
      for (int from = 0; from < count; from += run) {
        Arrays.sort(keys, from, Math.min(from + run, count));
      }
      long min = Arrays.stream(keys).min().orElseThrow();
      long max = Arrays.stream(keys).max().orElseThrow();
      int column = random().nextInt(8);
      int mark = Byte.toUnsignedInt((byte) RisingDigits.mark(column, keys, count, min, max));
      if (mark != RisingDigits.NONE) {
        marked++;
        assertEquals(column, RisingDigits.column(mark));
        byte[] bitmap = new byte[count];
        random().nextBytes(bitmap);
        int length = RisingDigits.write(mark, keys, count, min, max, bitmap, 0);
        byte[] digits = new byte[count + BitPacking.SLACK];
        RisingColumn rising = new RisingColumn();
        rising.load(
            new ByteBuffersDataInput(List.of(ByteBuffer.wrap(bitmap))), 0, length, count, mark);
        rising.readDigits(digits, 0);
        int first = random().nextInt(256);
        int last = random().nextInt(256);
        FixedBitSet selected = new FixedBitSet(count);
        rising.select(first, last, selected.getBits(), 0);
        for (int i = 0; i < count; i++) {
          assertEquals(
              Digits.of(keys[i], min, Digits.shift(min, max)), Byte.toUnsignedInt(digits[i]));
          assertEquals(Byte.toUnsignedInt(digits[i]), rising.digit(i));
          assertEquals(first <= rising.digit(i) && rising.digit(i) <= last, selected.get(i));
        }
      }
    }
    assertTrue(marked + " columns were marked", marked > 200);
  }

  public void testShuffledKeysGetNoMark() {
    long[] keys = random().longs(500, 0, 1000).toArray();
    assertEquals(RisingDigits.NONE, RisingDigits.mark(0, keys, keys.length, 0, 999));
  }
}
