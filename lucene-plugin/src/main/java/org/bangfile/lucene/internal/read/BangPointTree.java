package org.bangfile.lucene.internal.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.lucene.index.PointValues.IntersectVisitor;
import org.apache.lucene.index.PointValues.PointTree;
import org.jspecify.annotations.Nullable;

/**
 * The directory as the binary tree that Lucene's queries expect: each page's tree of entries, with
 * the trees of other pages grafted on. A leaf is a bucket or a few small neighbours: buckets are
 * not full, and a tree with more leaves than BKD's would take longer to estimate a query's cost.
 */
final class BangPointTree implements PointTree {
  private final BangPointValues values;

  /** Shared with clones. As with Lucene's own tree, they belong to one thread. */
  private final BucketVisit buckets;

  /** Half again a bucket's capacity, so that leaves hold about that capacity on average. */
  private final int maxLeafPoints;

  private final TreeNode root;
  private final PackedBox bounds;

  private TreeNode node;

  /** The node that {@link #bounds} describes. */
  private @Nullable TreeNode bounded;

  BangPointTree(BangPointValues values) throws IOException {
    this(values, new BucketVisit(values), TreeNode.root(values.openRoot()));
  }

  private BangPointTree(BangPointValues values, BucketVisit buckets, TreeNode root) {
    this.values = values;
    this.buckets = buckets;
    this.root = root;
    node = root;
    maxLeafPoints = values.field().bucketCapacity() * 3 / 2;
    bounds = new PackedBox(values.field());
  }

  @Override
  public PointTree clone() {
    return new BangPointTree(values, buckets, node);
  }

  @Override
  public boolean moveToChild() throws IOException {
    if (node.isBucket() || node.points <= maxLeafPoints) {
      return false;
    }
    node = node.child(true);
    return true;
  }

  @Override
  public boolean moveToSibling() throws IOException {
    TreeNode parent = parent();
    if (parent == null || !node.first) {
      return false;
    }
    node = parent.child(false);
    return true;
  }

  @Override
  public boolean moveToParent() {
    TreeNode parent = parent();
    if (parent == null) {
      return false;
    }
    node = parent;
    return true;
  }

  private @Nullable TreeNode parent() {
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
    return node.points;
  }

  @Override
  public void visitDocIDs(IntersectVisitor visitor) throws IOException {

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
