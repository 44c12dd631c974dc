package org.bangfile.lucene.internal.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.lucene.index.PointValues.IntersectVisitor;
import org.apache.lucene.index.PointValues.PointTree;
import org.bangfile.lucene.internal.format.Page;
import org.jspecify.annotations.Nullable;

/**
 * The directory as the binary tree that Lucene's queries expect: each page's tree of entries, with
 * the trees of other pages grafted on. A leaf is a bucket or a few small neighbours: buckets are
 * not full, and a tree with more leaves than BKD's would take longer to estimate a query's cost.
 */
final class BangPointTree implements PointTree {
  /**
   * The entries {@code [from, to)} of a page. One entry is a bucket; more are the page's node of
   * this {@code index}.
   */
  private record Node(
      Page page, int index, int from, int to, @Nullable Node parent, boolean first) {
    boolean isBucket() {
      return to - from == 1;
    }

    Node child(boolean firstChild) throws IOException {
      int split = page.nodeSplit(index, from, to);
      return firstChild
          ? over(page, index + 1, from, split, this, true)
          : over(page, index + split - from, split, to, this, false);
    }

    static Node over(Page page, int index, int from, int to, @Nullable Node parent, boolean first)
        throws IOException {
      if (to - from == 1 && page.isPage(from)) {
        Page child = page.child(from);
        return over(child, 0, 0, child.size(), parent, first);
      }
      return new Node(page, index, from, to, parent, first);
    }
  }

  private final BangPointValues values;

  /** Shared with clones. As with Lucene's own tree, they belong to one thread. */
  private final BucketVisit buckets;

  private final Node root;
  private final PackedBox bounds;

  private Node node;

  /** The node that {@link #bounds} describes. */
  private @Nullable Node bounded;

  BangPointTree(BangPointValues values) throws IOException {
    this(values, new BucketVisit(values), top(values.openRoot()));
  }

  private BangPointTree(BangPointValues values, BucketVisit buckets, Node root) {
    this.values = values;
    this.buckets = buckets;
    this.root = root;
    node = root;
    bounds = new PackedBox(values.field());
  }

  private static Node top(Page page) throws IOException {
    return Node.over(page, 0, 0, page.size(), null, false);
  }

  @Override
  public PointTree clone() {
    return new BangPointTree(values, buckets, node);
  }

  @Override
  public boolean moveToChild() throws IOException {
    if (node.isBucket() || size() <= values.field().bucketCapacity()) {
      return false;
    }
    node = node.child(true);
    return true;
  }

  @Override
  public boolean moveToSibling() throws IOException {
    Node parent = parent();
    if (parent == null || !node.first) {
      return false;
    }
    node = parent.child(false);
    return true;
  }

  @Override
  public boolean moveToParent() {
    Node parent = parent();
    if (parent == null) {
      return false;
    }
    node = parent;
    return true;
  }

  @SuppressWarnings("ReferenceEquality") // A node stands for one visit, not for its contents.
  private @Nullable Node parent() {
    return node == root ? null : node.parent;
  }

  @Override
  public byte[] getMinPackedValue() {
    return bounds().min();
  }

  @Override
  public byte[] getMaxPackedValue() {
    return bounds().max();
  }

  @SuppressWarnings("ReferenceEquality") // As above.
  private PackedBox bounds() {
    if (bounded != node) {
      try {
        if (node.isBucket()) {
          node.page.entryBounds(node.from, bounds);
        } else {
          node.page.nodeBounds(node.index, bounds);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      bounded = node;
    }
    return bounds;
  }

  @Override
  public long size() {
    try {
      return node.page.points(node.from, node.to);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void visitDocIDs(IntersectVisitor visitor) throws IOException {
    if (visitor instanceof FastPathProbe probe && node.parent == null) {
      probe.arriveAt(values);
      return;
    }
    // Announcing all the docs at once lets the visitor choose its kind of set once.
    long size = size();
    boolean announced = size <= Integer.MAX_VALUE;
    if (announced) {
      visitor.grow((int) size);
    }
    node.page.forEachBucket(
        node.from, node.to, (page, entry) -> buckets.docs(page, entry, visitor, announced));
  }

  @Override
  public void visitDocValues(IntersectVisitor visitor) throws IOException {
    if (node.isBucket()) {
      buckets.values(node.page, node.from, visitor, true);
    } else {
      node.page.forEachBucket(
          node.from, node.to, (page, entry) -> buckets.values(page, entry, visitor, false));
    }
  }
}
