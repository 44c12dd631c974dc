package org.bangfile.internal.kdtree;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.bangfile.internal.bucket.Box;
import org.bangfile.internal.bucket.Bucket;
import org.bangfile.internal.bucket.Buckets;
import org.bangfile.internal.bucket.Directory;
import org.bangfile.internal.bucket.Settings;
import org.bangfile.internal.region.Cell;
import org.bangfile.internal.region.Region;
import org.bangfile.internal.region.Space;
import org.bangfile.internal.store.Page;
import org.bangfile.internal.store.PageStore;

/**
 * A k-d PR tree on the heap, over buckets in the file. Paths are compressed: an inner node always
 * has two children, and carries the region that it halves in place of the nodes above it that would
 * have one.
 */
public final class KdTree implements Directory {
  private sealed interface Node {}

  /** A bucket. Its region is the half of its parent's that it hangs from. */
  private record Leaf(int page) implements Node {}

  private record Inner(Region region, Node lower, Node upper) implements Node {
    static Inner of(Region region, boolean upper, Node child, Node sibling) {
      return upper ? new Inner(region, sibling, child) : new Inner(region, child, sibling);
    }

    Node child(boolean upperHalf) {
      return upperHalf ? upper : lower;
    }
  }

  private interface LeafChange {
    Node apply(Leaf leaf, Region region) throws IOException;
  }

  /** Only the root of an empty tree stays like this. */
  private static final Leaf EMPTY = new Leaf(Page.NONE);

  private final PageStore store;
  private final Buckets buckets;
  private final Space space;
  private Node root = EMPTY;

  /** Creates an empty tree. */
  public KdTree(PageStore store, Settings settings) {
    this.store = store;
    buckets = new Buckets(store, settings);
    space = settings.space();
  }

  @Override
  public int find(long[] point) {
    Cell key = space.root();
    Node node = root;
    while (node instanceof Inner inner) {
      int level = inner.region.level();
      // Without a skipped halving, the way here has already shown that the region holds the point.
      boolean skips = key.level() < level;
      key.descendTo(point, level + 1);
      if (skips && !inner.region.encloses(key.region())) {
        return Page.NONE;
      }
      node = inner.child(key.numberBits(level, 1) == 1);
    }
    return ((Leaf) node).page;
  }

  @Override
  public int cover(long[] point) throws IOException {
    int page = buckets.create();
    root = change(root, Region.ROOT, point, space.root(), (leaf, region) -> new Leaf(page), false);
    return page;
  }

  @Override
  public void split(long[] point, Bucket overfull) throws IOException {
    LeafChange halve =
        (leaf, region) -> {
          Cell cell = space.cellOf(region);
          overfull.narrow(cell);
          return new Inner(
              cell.region(),
              new Leaf(buckets.put(leaf.page, overfull.half(cell, false))),
              new Leaf(buckets.put(Page.NONE, overfull.half(cell, true))));
        };
    root = change(root, Region.ROOT, point, space.root(), halve, false);
  }

  @Override
  public void merge(long[] point) throws IOException {
    LeafChange drop = (leaf, region) -> new Leaf(buckets.dropIfEmpty(leaf.page));
    root = change(root, Region.ROOT, point, space.root(), drop, true);
  }

  /** Returns a subtree with the leaf of a point changed. A missing leaf is an empty one. */
  private Node change(
      Node node, Region region, long[] point, Cell key, LeafChange change, boolean merging)
      throws IOException {
    if (!(node instanceof Inner inner)) {
      return change.apply((Leaf) node, region);
    }
    key.descendTo(point, inner.region.level() + 1);
    Region path = key.region();
    Region fork = inner.region.union(path);
    boolean upper = path.isUpper(fork.level());
    if (!fork.equals(inner.region)) {
      return Inner.of(fork, upper, change.apply(EMPTY, fork.half(upper)), inner);
    }
    Node child = change(inner.child(upper), fork.half(upper), point, key, change, merging);
    Node sibling = inner.child(!upper);
    if (child instanceof Leaf leaf && leaf.page == Page.NONE) {
      return sibling;
    }
    if (merging
        && child instanceof Leaf leaf
        && sibling instanceof Leaf buddy
        && buckets.isUnderfull(leaf.page)
        && buckets.mayMerge(leaf.page, buddy.page)) {
      return new Leaf(buckets.merge(leaf.page, buddy.page));
    }
    return Inner.of(fork, upper, child, sibling);
  }

  @Override
  public void search(Box box, IntConsumer found) {
    walk(root, space.root(), box, area -> found.accept(area.bucket()));
  }

  @Override
  public void forEachArea(Consumer<Area> action) {
    walk(root, space.root(), Box.of(space.root()), action);
  }

  private static void walk(Node node, Cell cell, Box box, Consumer<Area> action) {
    if (node instanceof Inner inner) {
      while (cell.level() < inner.region.level()) {
        cell.descend(inner.region.isUpper(cell.level()));
      }
    }
    Box keys = Box.of(cell);
    if (!keys.meets(box)) {
      return;
    }
    if (node instanceof Inner inner) {
      walk(inner.lower, cell.half(false), box, action);
      walk(inner.upper, cell.half(true), box, action);
    } else if (node instanceof Leaf leaf && leaf.page != Page.NONE) {
      action.accept(new Area(keys, cell.region(), leaf.page));
    }
  }

  @Override
  public Size size() {
    return new Size(leaves(root), 0, 0);
  }

  private static long leaves(Node node) {
    return switch (node) {
      case Inner inner -> leaves(inner.lower) + leaves(inner.upper);
      case Leaf leaf -> leaf.page == Page.NONE ? 0 : 1;
    };
  }

  @Override
  public void verify() throws IOException {
    verify(root, Region.ROOT);
  }

  private void verify(Node node, Region region) throws IOException {
    if (node instanceof Inner inner) {
      store.require(region.encloses(inner.region), "a node lies outside its parent");
      store.require(
          !inner.lower.equals(EMPTY) && !inner.upper.equals(EMPTY), "a node has one child");
      verify(inner.lower, inner.region.half(false));
      verify(inner.upper, inner.region.half(true));
    }
  }

  @Override
  public void write(DataOutput out) throws IOException {
    write(root, out);
  }

  /** In preorder: a leaf is its page, and an inner node the complement of its level. */
  private static void write(Node node, DataOutput out) throws IOException {
    switch (node) {
      case Leaf leaf -> out.writeInt(leaf.page);
      case Inner inner -> {
        out.writeInt(~inner.region.level());
        for (int word = 0; word * Long.SIZE < inner.region.level(); word++) {
          out.writeLong(inner.region.word(word));
        }
        write(inner.lower, out);
        write(inner.upper, out);
      }
    }
  }

  @Override
  public void read(DataInput in) throws IOException {
    root = readNode(in, -1);
  }

  private Node readNode(DataInput in, int parentLevel) throws IOException {
    int tag = in.readInt();
    if (tag >= 0) {
      return new Leaf(tag);
    }
    store.require(~tag > parentLevel && ~tag < space.maxLevel(), "a node has an invalid level");
    long[] number = new long[Math.ceilDiv(~tag, Long.SIZE)];
    for (int word = 0; word < number.length; word++) {
      number[word] = in.readLong();
    }
    return new Inner(Region.prefixOf(number, ~tag), readNode(in, ~tag), readNode(in, ~tag));
  }
}
