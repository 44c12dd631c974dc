package org.bangfile.lucene.internal.format;

import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;
import org.bangfile.lucene.internal.kernel.BitPacking;

public class RisingDigitsTest extends LuceneTestCase {
  public void testDigitsComeBack() {
    int paying = 0;
    for (int round = atLeast(500); round > 0; round--) {
      int count = TestUtil.nextInt(random(), 1, 700);
      long[] keys = random().longs(count, 0, 1L << random().nextInt(63)).sorted().toArray();
      long min = keys[0];
      long max = keys[count - 1];
      if (RisingDigits.pays(keys, count, min, max)) {
        paying++;
        byte[] bitmap = new byte[count];
        random().nextBytes(bitmap);
        int length = RisingDigits.write(keys, count, min, max, bitmap, 0);
        byte[] digits = new byte[count + BitPacking.SLACK];
        RisingDigits.read(bitmap, length, count, digits);
        for (int i = 0; i < count; i++) {
          assertEquals(
              Digits.of(keys[i], min, Digits.shift(min, max)), Byte.toUnsignedInt(digits[i]));
        }
        keys[0] = max;
        keys[count - 1] = min;
        assertFalse(RisingDigits.pays(keys, count, min, max));
      }
    }
    assertTrue(paying + " columns paid", paying > 100);
  }
}
