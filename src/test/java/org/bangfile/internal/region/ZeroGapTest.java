package org.bangfile.internal.region;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.Test;

public class ZeroGapTest {
  @Test
  public void keysSkipTheGapAndKeepOrder() {
    ZeroGap.Finder finder = new ZeroGap.Finder();
    LongStream.of(-52, -50, 0, 70, 99).forEach(finder::add);
    ZeroGap gap = finder.gap();
    List<Long> values = List.of(-51L, -50L, -49L, 0L, 1L, 70L, 71L);
    assertEquals(
        List.of(-2L, -1L, -1L, 0L, 0L, 1L, 2L), values.stream().map(gap::floorKey).toList());
    assertEquals(List.of(-2L, -1L, 0L, 0L, 1L, 1L, 2L), values.stream().map(gap::ceilKey).toList());
    for (long extreme : new long[] {Long.MIN_VALUE, Long.MAX_VALUE}) {
      assertEquals(extreme, gap.value(gap.floorKey(extreme)));
      assertEquals(extreme, new ZeroGap(-1, 1).ceilKey(extreme));
    }
  }
}
