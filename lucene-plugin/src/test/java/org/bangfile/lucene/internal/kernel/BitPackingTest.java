package org.bangfile.lucene.internal.kernel;

import java.util.Arrays;
import org.apache.lucene.tests.util.LuceneTestCase;

public class BitPackingTest extends LuceneTestCase {
  public void testEveryWidthAtAwkwardLengths() {
    for (int bits = 0; bits <= Long.SIZE; bits++) {
      long mask = BitPacking.mask(bits);
      int width = BitPacking.width(mask);
      for (int count : new int[] {1, 7, 8, 9, 63, 65, random().nextInt(1, 600)}) {
        long[] values = random().longs(count).map(value -> value & mask).toArray();
        int offset = random().nextInt(9);
        byte[] packed = new byte[offset + count * Long.BYTES + BitPacking.SLACK];
        int end = BitPacking.pack(values, count, width, packed, offset);
        assertEquals(offset + Math.ceilDiv(count * width, 8), end);
        long[] unpacked = new long[count];
        BitPacking.unpack(packed, offset, count, width, 0, unpacked, 0);
        assertArrayEquals(values, unpacked);
        if (width < Byte.SIZE) {
          BitPacking.widenToBytes(packed, offset, count, width);
          Arrays.setAll(unpacked, i -> packed[offset + i]);
          assertArrayEquals(values, unpacked);
        }
      }
    }
  }
}
