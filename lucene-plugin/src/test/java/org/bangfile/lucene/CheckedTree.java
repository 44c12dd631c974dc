package org.bangfile.lucene;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.IdentityHashMap;
import org.apache.lucene.index.PointValues.IntersectVisitor;
import org.apache.lucene.index.PointValues.PointTree;
import org.bangfile.lucene.FieldPoints.Cell;

/** Checks each node that a tree moves to, and each call that the tree makes on a visitor. */
final class CheckedTree implements PointTree {
  /** The root has no parent, and a first child no points before it. */
  private record Node(Cell bounds, long size, long pointsBefore, Node parent) {}

  private final PointTree tree;
  private final FieldPoints points;

  /** Shared with clones, since a walk may go on in one. */
  private final IdentityHashMap<IntersectVisitor, CheckedVisitor> visitors;

  private Node node;

  CheckedTree(PointTree tree, FieldPoints points) {
    this(tree, points, new IdentityHashMap<>());
    points.checkCell(points.bounds, node.bounds);
  }

  private CheckedTree(
      PointTree tree,
      FieldPoints points,
      IdentityHashMap<IntersectVisitor, CheckedVisitor> visitors) {
    this.tree = tree;
    this.points = points;
    this.visitors = visitors;
    arrive(null, 0);
  }

  private void arrive(Node parent, long pointsBefore) {
    Cell bounds = new Cell(tree.getMinPackedValue(), tree.getMaxPackedValue());
    points.checkCell(bounds, parent == null ? points.bounds : parent.bounds);
    assertTrue("an empty node", tree.size() > 0);
    node = new Node(bounds, tree.size(), pointsBefore, parent);
  }

  @Override
  public boolean moveToChild() throws IOException {
    if (!tree.moveToChild()) {
      return false;
    }
    arrive(node, 0);
    assertTrue("an only child", node.size < node.parent.size);
    return true;
  }

  @Override
  public boolean moveToSibling() throws IOException {
    boolean isFirstChild = node.parent != null && node.pointsBefore == 0;
    assertEquals("a node has two children", isFirstChild, tree.moveToSibling());
    if (isFirstChild) {
      arrive(node.parent, node.size);
      assertEquals("the children's points", node.parent.size, node.pointsBefore + node.size);
    }
    return isFirstChild;
  }

  @Override
  public boolean moveToParent() throws IOException {
    assertEquals(node.parent != null, tree.moveToParent());
    if (node.parent == null) {
      return false;
    }
    node = node.parent;
    assertEquals(node.size, tree.size());
    return true;
  }

  @Override
  public void visitDocIDs(IntersectVisitor visitor) throws IOException {
    checked(visitor).visitNode(tree, node.bounds, false);
  }

  @Override
  public void visitDocValues(IntersectVisitor visitor) throws IOException {
    checked(visitor).visitNode(tree, node.bounds, true);
  }

  private CheckedVisitor checked(IntersectVisitor visitor) {
    return visitors.computeIfAbsent(visitor, unused -> new CheckedVisitor(visitor, points));
  }

  @Override
  public PointTree clone() {
    return new CheckedTree(tree.clone(), points, visitors);
  }

  @Override
  public long size() {
    return node.size;
  }

  @Override
  public byte[] getMinPackedValue() {
    return tree.getMinPackedValue();
  }

  @Override
  public byte[] getMaxPackedValue() {
    return tree.getMaxPackedValue();
  }
}
