package org.bangfile.lucene.internal.format;

/** Points on the heap, by column. */
public final class PointBuffer {
  /** Values or keys, by column and then by point. */
  public final long[][] columns;

  /** The doc of each point. */
  public final int[] docs;

  /** The number of points held. */
  public int size;

  /** Creates an empty buffer. */
  public PointBuffer(int columnCount, int capacity) {
    columns = new long[columnCount][capacity];
    docs = new int[capacity];
  }

  /** Returns the most points that fit. */
  public int capacity() {
    return docs.length;
  }

  /** Appends one point of another buffer. */
  public void add(PointBuffer other, int index) {
    for (int column = 0; column < columns.length; column++) {
      columns[column][size] = other.columns[column][index];
    }
    docs[size++] = other.docs[index];
  }

  /** Appends every point of another buffer. */
  public void addAll(PointBuffer other) {
    for (int column = 0; column < columns.length; column++) {
      System.arraycopy(other.columns[column], 0, columns[column], size, other.size);
    }
    System.arraycopy(other.docs, 0, docs, size, other.size);
    size += other.size;
  }
}
