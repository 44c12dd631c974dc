package org.bangfile.internal.region;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.carrotsearch.randomizedtesting.RandomizedTest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.Test;

public class CellTest extends RandomizedTest {
  /** Freeston's example: keys (25, 15, 50) in domains of 40, 40 and 80 keys. */
  @Test
  public void keysMapToTheirRegion() {
    Cell cell = linear(39, 39, 79).root();
    cell.descendTo(new long[] {25, 15, 50}, 6);
    assertEquals(Region.of(21, 6), cell.region());
    assertEquals(List.of(20L, 10L, 40L), List.of(cell.low(0), cell.low(1), cell.low(2)));
    assertEquals(List.of(29L, 19L, 59L), List.of(cell.high(0), cell.high(1), cell.high(2)));
  }

  /** The 64 regions of level 6 in the plane, as in Lian's figure 20g. */
  @Test
  public void numbersInterleaveTheKeysFromTheirHighBits() {
    for (int x = 0; x < 8; x++) {
      for (int y = 0; y < 8; y++) {
        long number = 0;
        for (int bit = 0; bit < 3; bit++) {
          number |= ((x >> (2 - bit)) & 1L) << (2 * bit);
          number |= ((y >> (2 - bit)) & 1L) << (2 * bit + 1);
        }
        Cell cell = linear(7, 7).root();
        cell.descendTo(new long[] {x, y}, 6);
        assertEquals(Region.of(number, 6), cell.region());
      }
    }
  }

  @Test
  public void everyPointEndsInACellOfItsOwn() {
    for (int round = 0; round < 200; round++) {
      int columnsPerDimension = between(1, 2);
      long[] point = new long[between(1, 8) * columnsPerDimension];
      List<Scale> scales = new ArrayList<>();
      for (int column = 0; column < point.length; column++) {
        long max = -1L >>> between(0, 63);
        long[] sample =
            LongStream.generate(() -> (randomLong() & max) >>> between(0, 63)).limit(300).toArray();
        scales.add(Scale.fit(max, sample, between(0, Scale.MAX_DEPTH)));
        point[column] = randomBoolean() ? sample[0] : randomLong() & max;
      }
      Space space = new Space(scales, columnsPerDimension);
      Cell cell = space.root();
      cell.descendAround(point, point);
      assertTrue(cell.level() <= space.maxLevel());
      Cell again = space.cellOf(cell.region());
      for (int column = 0; column < point.length; column++) {
        assertEquals(point[column], again.low(column));
        assertEquals(point[column], again.high(column));
      }
    }
  }

  @Test
  public void theSmallestRegionAroundABoxSplitsIt() {
    Cell cell = linear(15, 15).root();
    cell.descendAround(new long[] {9, 1}, new long[] {10, 2});
    assertEquals(Region.of(1, 4), cell.region());
    assertEquals(9, cell.split());
  }

  @Test
  public void keysCompareAsUnsigned() {
    long[] keys = {0, 1, Long.MAX_VALUE, Long.MIN_VALUE, -1, randomLong(), randomLong()};
    for (long key : keys) {
      for (long split : keys) {
        assertEquals(Long.compareUnsigned(key, split) > 0 ? 1 : 0, Cell.isAbove(key, split));
      }
    }
  }

  private static Space linear(long... maxima) {
    return new Space(Arrays.stream(maxima).mapToObj(Scale::linear).toList(), 1);
  }
}
