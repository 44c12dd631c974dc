package org.bangfile.cli.inspect;

import java.io.IOException;
import java.util.function.Consumer;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.index.PointValues.IntersectVisitor;
import org.apache.lucene.index.PointValues.PointTree;
import org.apache.lucene.index.PointValues.Relation;

/** Walks the whole of a field through the API that every points format has. */
public final class PointWalk {
  /** Sees each leaf of a tree, and its depth, which is 1 at the root. */
  public interface LeafVisitor {
    void visit(PointTree leaf, int depth);
  }

  private PointWalk() {}

  public static void forEachLeaf(PointValues values, LeafVisitor visitor) throws IOException {
    descend(values.getPointTree(), 1, visitor);
  }

  private static void descend(PointTree node, int depth, LeafVisitor visitor) throws IOException {
    if (!node.moveToChild()) {
      visitor.visit(node, depth);
      return;
    }
    do {
      descend(node, depth + 1, visitor);
    } while (node.moveToSibling());
    node.moveToParent();
  }

  /** Passes on the packed value of each point, in an array that is reused. */
  public static void forEachPoint(PointValues values, Consumer<byte[]> action) throws IOException {
    values.intersect(
        new IntersectVisitor() {
          @Override
          public Relation compare(byte[] min, byte[] max) {
            return Relation.CELL_CROSSES_QUERY;
          }

          @Override
          public void visit(int doc, byte[] packed) {
            action.accept(packed);
          }

          @Override
          public void visit(int doc) {
            throw new IllegalStateException("no cell lies inside the query");
          }
        });
  }
}
