package org.bangfile.internal.mdeh;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.bangfile.file.DirectoryLimitException;
import org.bangfile.internal.bucket.Box;
import org.bangfile.internal.bucket.Bucket;
import org.bangfile.internal.bucket.Buckets;
import org.bangfile.internal.bucket.Directory;
import org.bangfile.internal.bucket.Settings;
import org.bangfile.internal.mdeh.ElementArray.Element;
import org.bangfile.internal.region.Cell;
import org.bangfile.internal.region.Space;
import org.bangfile.internal.store.Page;
import org.bangfile.internal.store.PageStore;

/**
 * The directory of multidimensional extendible hashing. A key's index is its first halvings, the
 * first in the lowest bit, so the hash keeps order. A region of level l has an element for every
 * choice of the bits that later levels add. An empty region has elements but no page.
 */
public final class HashDirectory implements Directory {
  private interface IndexAction {
    void accept(int[] indexes) throws IOException;
  }

  private interface RegionAction {
    void accept(int[] indexes, Element element, Cell[] sides) throws IOException;
  }

  private final PageStore store;
  private final Buckets buckets;
  private final int limit;
  private final Space[] axes;
  private final Mapping mapping;
  private final ElementArray elements;

  /** The number of regions at each level. The directory halves when its own level has none. */
  private final int[] regionsAt = new int[Integer.SIZE];

  private final int[] depths;
  private int level;

  /** Creates an empty directory. */
  public HashDirectory(PageStore store, Settings settings) {
    this.store = store;
    buckets = new Buckets(store, settings);
    limit = settings.directoryLimit();
    axes = new Space[settings.keys()];
    Arrays.setAll(axes, settings.space()::axis);
    mapping = new Mapping(Arrays.stream(axes).mapToInt(axis -> axis.scale(0).depth()).toArray());
    elements = new ElementArray(store, settings);
    depths = new int[axes.length];
    regionsAt[0] = 1;
  }

  private Cell sideOf(long[] point, int key, int depth) {
    Cell side = axes[key].root();
    side.descendTo(new long[] {point[key]}, depth);
    return side;
  }

  private int[] indexesOf(long[] point) {
    int[] indexes = new int[axes.length];
    Arrays.setAll(indexes, key -> (int) sideOf(point, key, depths[key]).numberBits(0, depths[key]));
    return indexes;
  }

  private Element elementAt(int[] indexes) throws IOException {
    return elements.get(mapping.address(indexes));
  }

  /** Returns the indexes of the other half that a halving made. */
  private int[] buddy(int[] indexes, int halving) {
    int[] buddy = indexes.clone();
    buddy[mapping.dimensionAt(halving)] ^= mapping.maskAt(halving);
    return buddy;
  }

  @Override
  public int find(long[] point) throws IOException {
    return elementAt(indexesOf(point)).bucket();
  }

  @Override
  public int cover(long[] point) throws IOException {
    elements.resize(1 << level);
    int[] indexes = indexesOf(point);
    int page = buckets.create();
    assign(indexes, new Element(page, elementAt(indexes).level()));
    return page;
  }

  @Override
  public void split(long[] point, Bucket overfull) throws IOException {
    Element old = elementAt(indexesOf(point));
    int halving = old.level();
    int key;
    long split;
    for (; ; halving++) {
      if (2L << halving > limit) {
        throw new DirectoryLimitException(
            ("the keys are too skewed for extendible hashing: its directory would pass the limit"
                    + " of %,d elements. The BANG engine has no such limit.")
                .formatted(limit));
      }
      key = mapping.dimensionAt(halving);
      split = sideOf(point, key, mapping.depth(key, halving)).split();
      if (overfull.countUpTo(key, split) % overfull.size() != 0) {
        break;
      }
    }
    while (level <= halving) {
      doubleDirectory();
    }
    int[] indexes = indexesOf(point);
    for (int empty = old.level(); empty < halving; empty++) {
      assign(buddy(indexes, empty), new Element(Page.NONE, empty + 1));
      regionsAt[empty + 1]++;
    }
    boolean upper = Box.below(split, point[key]);
    int other = buckets.put(Page.NONE, overfull.half(key, split, !upper));
    buckets.put(old.bucket(), overfull.half(key, split, upper));
    assign(buddy(indexes, halving), new Element(other, halving + 1));
    assign(indexes, new Element(old.bucket(), halving + 1));
    regionsAt[old.level()]--;
    regionsAt[halving + 1] += 2;
  }

  private void doubleDirectory() throws IOException {
    elements.resize(2 << level);
    forEachElement(
        new int[axes.length],
        0,
        indexes -> elements.set(mapping.address(buddy(indexes, level)), elementAt(indexes)));
    depths[mapping.dimensionAt(level++)]++;
  }

  /** Points every element of a region, given by one of them, to the same bucket. */
  private void assign(int[] indexes, Element element) throws IOException {
    forEachElement(indexes, element.level(), each -> elements.set(mapping.address(each), element));
  }

  /** Visits the elements that agree with the given one in the first {@code fixed} halvings. */
  private void forEachElement(int[] indexes, int fixed, IndexAction action) throws IOException {
    int[] first = new int[axes.length];
    int[] steps = new int[axes.length];
    for (int key = 0; key < axes.length; key++) {
      steps[key] = 1 << mapping.depth(key, fixed);
      first[key] = indexes[key] & (steps[key] - 1);
    }
    // Counting up the last index fastest follows the order of the addresses within each block.
    int[] each = first.clone();
    for (int key = 0; key >= 0; ) {
      action.accept(each);
      for (key = axes.length - 1;
          key >= 0 && (each[key] += steps[key]) >= 1 << depths[key];
          key--) {
        each[key] = first[key];
      }
    }
  }

  @Override
  public void merge(long[] point) throws IOException {
    int[] indexes = indexesOf(point);
    Element old = elementAt(indexes);
    int page = buckets.dropIfEmpty(old.bucket());
    int merged = old.level();
    while (merged > 0 && buckets.isUnderfull(page)) {
      Element buddy = elementAt(buddy(indexes, merged - 1));
      if (buddy.level() != merged || !buckets.mayMerge(page, buddy.bucket())) {
        break;
      }
      page = buckets.merge(page, buddy.bucket());
      regionsAt[merged--] -= 2;
      regionsAt[merged]++;
    }
    while (level > 0 && regionsAt[level] == 0) {
      depths[mapping.dimensionAt(--level)]--;
    }
    elements.resize(1 << level);
    if (page != old.bucket() || merged != old.level()) {
      assign(indexes, new Element(page, merged));
    }
  }

  @Override
  public void search(Box box, IntConsumer found) throws IOException {
    walk(
        box,
        (indexes, element, sides) -> {
          if (element.bucket() != Page.NONE) {
            found.accept(element.bucket());
          }
        });
  }

  @Override
  public void forEachArea(Consumer<Area> action) throws IOException {
    walk(
        everything(),
        (indexes, element, sides) -> action.accept(new Area(boxOf(sides), null, element.bucket())));
  }

  private static Box boxOf(Cell[] sides) {
    return new Box(
        Arrays.stream(sides).mapToLong(side -> side.low(0)).toArray(),
        Arrays.stream(sides).mapToLong(side -> side.high(0)).toArray());
  }

  private Cell[] wholeSides() {
    return Arrays.stream(axes).map(Space::root).toArray(Cell[]::new);
  }

  private Box everything() {
    return boxOf(wholeSides());
  }

  /** Visits each region that meets a box, through one of its elements that the box meets. */
  private void walk(Box box, RegionAction action) throws IOException {
    walk(wholeSides(), 0, box, action);
  }

  private void walk(Cell[] sides, int halving, Box box, RegionAction action) throws IOException {
    long[] corner = new long[axes.length];
    Arrays.setAll(
        corner,
        key -> Box.below(box.low(key), sides[key].low(0)) ? sides[key].low(0) : box.low(key));
    int[] indexes = indexesOf(corner);
    Element element = elementAt(indexes);
    store.require(element.level() >= 0 && element.level() <= level, "an element has no such level");
    if (element.level() <= halving) {
      action.accept(indexes, element, sides);
      return;
    }
    int key = mapping.dimensionAt(halving);
    long split = sides[key].split();
    for (boolean upper : new boolean[] {false, true}) {
      boolean meets =
          upper
              ? Box.below(split, box.high(key)) && split != sides[key].high(0)
              : !Box.below(split, box.low(key));
      if (meets) {
        Cell[] half = sides.clone();
        half[key] = sides[key].half(upper);
        walk(half, halving + 1, box, action);
      }
    }
  }

  @Override
  public Size size() {
    return new Size(1L << level, elements.pageCount(), 1);
  }

  @Override
  public void verify() throws IOException {
    long[] elementsAt = new long[regionsAt.length];
    forEachElement(new int[axes.length], 0, indexes -> elementsAt[elementAt(indexes).level()]++);
    for (int each = 0; each <= level; each++) {
      store.require(
          elementsAt[each] == (long) regionsAt[each] << (level - each),
          "the regions of a level are miscounted");
    }
    store.require(regionsAt[level] > 0, "the directory could be halved");
    walk(
        everything(),
        (indexes, element, sides) ->
            forEachElement(
                indexes,
                element.level(),
                each ->
                    store.require(elementAt(each).equals(element), "a region's elements differ")));
  }

  @Override
  public void write(DataOutput out) throws IOException {
    out.writeInt(level);
    for (int each = 0; each <= level; each++) {
      out.writeInt(regionsAt[each]);
    }
    elements.write(out);
  }

  @Override
  public void read(DataInput in) throws IOException {
    level = in.readInt();
    for (int each = 0; each <= level; each++) {
      regionsAt[each] = in.readInt();
    }
    Arrays.setAll(depths, key -> mapping.depth(key, level));
    elements.read(in);
    store.require(
        level >= 0 && 1L << level <= (long) store.pageBytes() * (store.pageCount() + 1),
        "its directory is larger than its pages");
  }
}
