package org.bangfile.lucene;

import java.io.IOException;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.index.PointValues;

/** Adds a number to each int of some points, and hands on the calls that show only docs. */
final class ShiftedPoints extends PointValues {
  private final PointValues in;
  private final int shift;

  ShiftedPoints(PointValues in, int shift) {
    this.in = in;
    this.shift = shift;
  }

  private byte[] shifted(byte[] packed) {
    byte[] moved = new byte[packed.length];
    for (int at = 0; at < packed.length; at += Integer.BYTES) {
      IntPoint.encodeDimension(IntPoint.decodeDimension(packed, at) + shift, moved, at);
    }
    return moved;
  }

  @Override
  public PointTree getPointTree() throws IOException {
    return new Tree(in.getPointTree());
  }

  @Override
  public byte[] getMinPackedValue() throws IOException {
    return shifted(in.getMinPackedValue());
  }

  @Override
  public byte[] getMaxPackedValue() throws IOException {
    return shifted(in.getMaxPackedValue());
  }

  @Override
  public int getNumDimensions() throws IOException {
    return in.getNumDimensions();
  }

  @Override
  public int getNumIndexDimensions() throws IOException {
    return in.getNumIndexDimensions();
  }

  @Override
  public int getBytesPerDimension() throws IOException {
    return in.getBytesPerDimension();
  }

  @Override
  public long size() {
    return in.size();
  }

  @Override
  public int getDocCount() {
    return in.getDocCount();
  }

  private final class Tree implements PointTree {
    private final PointTree node;

    Tree(PointTree node) {
      this.node = node;
    }

    @Override
    public PointTree clone() {
      return new Tree(node.clone());
    }

    @Override
    public boolean moveToChild() throws IOException {
      return node.moveToChild();
    }

    @Override
    public boolean moveToSibling() throws IOException {
      return node.moveToSibling();
    }

    @Override
    public boolean moveToParent() throws IOException {
      return node.moveToParent();
    }

    @Override
    public byte[] getMinPackedValue() {
      return shifted(node.getMinPackedValue());
    }

    @Override
    public byte[] getMaxPackedValue() {
      return shifted(node.getMaxPackedValue());
    }

    @Override
    public long size() {
      return node.size();
    }

    @Override
    public void visitDocIDs(IntersectVisitor visitor) throws IOException {
      node.visitDocIDs(visitor);
    }

    @Override
    public void visitDocValues(IntersectVisitor visitor) throws IOException {
      node.visitDocValues(
          new IntersectVisitor() {
            @Override
            public void grow(int count) {
              visitor.grow(count);
            }

            @Override
            public void visit(int doc) throws IOException {
              visitor.visit(doc);
            }

            @Override
            public void visit(int doc, byte[] value) throws IOException {
              visitor.visit(doc, shifted(value));
            }

            @Override
            public Relation compare(byte[] min, byte[] max) {
              return visitor.compare(shifted(min), shifted(max));
            }
          });
    }
  }
}
