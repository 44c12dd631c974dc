package org.bangfile.bench.data;

/** Points by their row, as sortable longs. */
public interface Rows {
  int size();

  int dims();

  long get(int row, int dim);
}
