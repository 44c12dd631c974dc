package org.bangfile.internal.region;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import com.carrotsearch.randomizedtesting.RandomizedTest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.Test;

public class ScaleTest extends RandomizedTest {
  @Test
  public void aFittedScaleSpreadsSkewedKeys() {
    long[] keys =
        LongStream.generate(() -> (long) Math.pow(2, 10 + 50 * randomDouble()))
            .limit(4000)
            .toArray();
    Space space = new Space(List.of(Scale.fit(-1L, keys, 3)), 1);
    Map<Region, Integer> counts = new HashMap<>();
    for (long key : keys) {
      counts.merge(regionOf(space, key, 3), 1, Integer::sum);
    }
    // Each halving leaves a side between 3/8 and 5/8 of the keys.
    assertEquals(8, counts.size());
    counts.values().forEach(count -> assertTrue(counts.toString(), count > 200 && count < 1000));
  }

  @Test
  public void aHeavyKeyIsSetApart() {
    long[] keys = LongStream.range(0, 1000).map(i -> i % 10 == 0 ? i : 777).toArray();
    Cell cell = new Space(List.of(Scale.fit(1000, keys, 2)), 1).root();
    cell.descendTo(new long[] {777}, 2);
    assertEquals(777, cell.low(0));
    assertEquals(777, cell.high(0));
  }

  @Test
  public void aTableRestoresItsScale() {
    long[] keys = LongStream.generate(RandomizedTest::randomLong).limit(500).toArray();
    Scale scale = Scale.fit(-1L, keys, between(0, Scale.MAX_DEPTH));
    Space fitted = new Space(List.of(scale), 1);
    Space restored = new Space(List.of(Scale.of(-1L, scale.table())), 1);
    for (long key : keys) {
      assertEquals(regionOf(fitted, key, 20), regionOf(restored, key, 20));
    }
    assertThrows(IllegalArgumentException.class, () -> Scale.of(9, new long[2]));
  }

  private static Region regionOf(Space space, long key, int level) {
    Cell cell = space.root();
    cell.descendTo(new long[] {key}, level);
    return cell.region();
  }
}
