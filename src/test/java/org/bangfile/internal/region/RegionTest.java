package org.bangfile.internal.region;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import com.carrotsearch.randomizedtesting.RandomizedTest;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.Test;

public class RegionTest extends RandomizedTest {
  /** Freeston's example. */
  @Test
  public void enclosingRegionsDropTheHighBits() {
    Region region = Region.of(51, 6);
    List<Region> enclosing = IntStream.of(5, 4, 3, 2, 1, 0).mapToObj(region::enclosing).toList();
    assertEquals("[⟨19,5⟩, ⟨3,4⟩, ⟨3,3⟩, ⟨3,2⟩, ⟨1,1⟩, ⟨0,0⟩]", enclosing.toString());
    enclosing.forEach(outer -> assertTrue(outer.encloses(region)));
    enclosing.forEach(outer -> assertFalse(region.encloses(outer)));
  }

  /** Lian's example, which the thesis misprints as ⟨2,2⟩ and ⟨0,1⟩. */
  @Test
  public void onlyPrefixesEnclose() {
    Region region = Region.of(7, 3);
    assertTrue(Region.of(3, 2).encloses(region));
    assertTrue(Region.of(1, 1).encloses(region));
    assertFalse(Region.of(2, 2).encloses(region));
    assertFalse(Region.of(0, 1).encloses(region));
  }

  @Test
  public void buddiesDifferInTheLastHalving() {
    assertEquals(Region.of(19, 6), Region.of(51, 6).buddy());
    assertEquals(Region.of(4, 3), Region.of(0, 3).buddy());
    assertEquals(Region.of(0, 3), Region.of(4, 3).buddy());
    assertThrows(IllegalArgumentException.class, Region.ROOT::buddy);
  }

  @Test
  public void numbersAreNotLimitedToAWord() {
    Region region = Region.ROOT;
    BigInteger number = BigInteger.ZERO;
    for (int level = 0; level < 300; level++) {
      boolean upper = randomBoolean();
      Region half = region.half(upper);
      number = upper ? number.setBit(level) : number;
      assertEquals(number, half.number());
      assertEquals(region, half.enclosing(level));
      assertEquals(region.hashCode(), half.enclosing(level).hashCode());
      assertEquals(region.half(!upper), half.buddy());
      assertFalse(half.buddy().encloses(half));
      region = half;
    }
  }

  @Test
  public void aNumberMustFitItsLevel() {
    Exception e = assertThrows(IllegalArgumentException.class, () -> Region.of(8, 3));
    assertEquals("level 3 has no region 8", e.getMessage());
  }
}
