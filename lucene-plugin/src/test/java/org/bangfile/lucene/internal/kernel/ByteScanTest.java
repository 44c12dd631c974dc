package org.bangfile.lucene.internal.kernel;

import java.util.List;
import org.apache.lucene.tests.util.LuceneTestCase;

public class ByteScanTest extends LuceneTestCase {
  public void testBothKernelsAgreeWithALoopOnEveryRange() {
    assertNotNull("the tests run with jdk.incubator.vector", ByteScan.vector());
    List<ByteScan> kernels = List.of(ByteScan.fallback(), ByteScan.vector());
    byte[] bytes = new byte[1000];
    random().nextBytes(bytes);
    for (int low = 0; low < 256; low++) {
      for (int high = low; high < 256; high++) {
        int offset = random().nextInt(bytes.length - ByteScan.WIDTH + 1);
        for (int edge : new int[] {low - 1, low, high, high + 1}) {
          bytes[offset + random().nextInt(ByteScan.WIDTH)] = (byte) edge;
        }
        long expected = 0;
        for (int i = 0; i < ByteScan.WIDTH; i++) {
          int value = Byte.toUnsignedInt(bytes[offset + i]);
          expected |= low <= value && value <= high ? 1L << i : 0;
        }
        for (ByteScan kernel : kernels) {
          assertEquals(expected, kernel.between(bytes, offset, low, high));
        }
      }
    }
  }
}
