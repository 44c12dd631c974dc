package org.bangfile.lucene;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.index.PointValues.IntersectVisitor;
import org.apache.lucene.index.PointValues.PointTree;
import org.apache.lucene.index.PointValues.Relation;
import org.apache.lucene.search.DocIdSetIterator;
import org.bangfile.lucene.FieldPoints.Cell;

/** Stands before a visitor for one walk of a tree, and fails on a call that BKD would not make. */
final class CheckedVisitor implements IntersectVisitor {
  private final IntersectVisitor visitor;
  private final FieldPoints points;
  private final Map<Integer, Integer> visits = new HashMap<>();

  private Cell node;
  private Cell cell;
  private Relation relation;
  private boolean docsOnly;
  private boolean ruledOut;
  private long shown;
  private int announced;

  CheckedVisitor(IntersectVisitor visitor, FieldPoints points) {
    this.visitor = visitor;
    this.points = points;
  }

  /** Visits the docs of the tree's current node, with or without their values. */
  void visitNode(PointTree tree, Cell bounds, boolean withValues) throws IOException {
    node = bounds;
    cell = bounds;
    docsOnly = !withValues;
    relation = withValues ? Relation.CELL_CROSSES_QUERY : Relation.CELL_INSIDE_QUERY;
    ruledOut = false;
    shown = 0;
    announced = 0;
    long size = tree.size();
    if (withValues) {
      tree.visitDocValues(this);
    } else {
      tree.visitDocIDs(this);
    }
    assertTrue(shown + " of " + size + " points", ruledOut ? shown < size : shown == size);
  }

  @Override
  public Relation compare(byte[] min, byte[] max) {
    assertTrue("a comparison in a visit of docs alone", !docsOnly);
    cell = new Cell(min, max);
    points.checkCell(cell, node);
    relation = visitor.compare(min, max);
    ruledOut |= relation == Relation.CELL_OUTSIDE_QUERY;
    return relation;
  }

  @Override
  public void grow(int count) {
    assertTrue("no docs are announced", count > 0);
    announced = count;
    visitor.grow(count);
  }

  @Override
  public void visit(int doc) throws IOException {
    count(doc, Relation.CELL_INSIDE_QUERY);
    assertTrue(
        "a doc has no point in its cell",
        points.of(doc).stream().anyMatch(point -> points.holds(cell, point)));
    visitor.visit(doc);
  }

  @Override
  public void visit(DocIdSetIterator docs) throws IOException {
    assertEquals(-1, docs.docID());
    for (int last = -1; docs.nextDoc() != DocIdSetIterator.NO_MORE_DOCS; last = docs.docID()) {
      assertTrue("an iterator repeats a doc or goes back", docs.docID() > last);
      visit(docs.docID());
    }
  }

  @Override
  public void visit(int doc, byte[] value) throws IOException {
    count(doc, Relation.CELL_CROSSES_QUERY);
    assertTrue("a value lies outside its cell", points.holds(cell, value));
    assertTrue(
        "a value is not its doc's",
        points.of(doc).stream().anyMatch(point -> Arrays.equals(point, value)));
    visitor.visit(doc, value);
  }

  private void count(int doc, Relation needed) {
    assertEquals("the last comparison", needed, relation);
    assertTrue("more docs than grow() announced", announced-- > 0);
    assertTrue(
        "a doc is visited more often than it has points",
        visits.merge(doc, 1, Integer::sum) <= points.of(doc).size());
    shown++;
  }
}
