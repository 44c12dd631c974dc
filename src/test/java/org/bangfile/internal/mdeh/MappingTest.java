package org.bangfile.internal.mdeh;

import static org.junit.Assert.assertEquals;

import com.carrotsearch.randomizedtesting.RandomizedTest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.Test;

public class MappingTest extends RandomizedTest {
  /** The addresses in Otoo's figure 3.1b, where the first index has been doubled twice. */
  @Test
  public void otoosExample() {
    Mapping mapping = new Mapping(new int[] {4, 3});
    assertEquals(List.of(0, 1, 4, 6), row(mapping, 0));
    assertEquals(List.of(2, 3, 5, 7), row(mapping, 1));
  }

  private static List<Integer> row(Mapping mapping, int second) {
    return IntStream.range(0, 4).mapToObj(i -> mapping.address(new int[] {i, second})).toList();
  }

  @Test
  public void eachDoublingAppendsABlock() {
    int[] depths = IntStream.generate(() -> between(0, 3)).limit(between(1, 5)).toArray();
    Mapping mapping = new Mapping(depths);
    List<int[]> elements = new ArrayList<>(List.of(new int[depths.length]));
    for (int level = 0; level < Arrays.stream(depths).sum(); level++) {
      for (int[] old : List.copyOf(elements)) {
        elements.add(old.clone());
        elements.getLast()[mapping.dimensionAt(level)] |= mapping.maskAt(level);
      }
      assertEquals(
          IntStream.range(0, elements.size()).boxed().toList(),
          elements.stream().map(mapping::address).sorted().toList());
    }
  }
}
