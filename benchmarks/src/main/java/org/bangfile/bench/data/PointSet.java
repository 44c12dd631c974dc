package org.bangfile.bench.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.store.MMapDirectory;

/** The rows of a data set in their original order, one column of sortable longs a dimension. */
public final class PointSet implements Rows {
  private final Encoding encoding;
  private final long[][] columns;
  private final int size;

  public PointSet(Encoding encoding, long[]... columns) {
    this(encoding, columns, columns[0].length);
  }

  private PointSet(Encoding encoding, long[][] columns, int size) {
    this.encoding = encoding;
    this.columns = columns;
    this.size = size;
  }

  public Encoding encoding() {
    return encoding;
  }

  @Override
  public int dims() {
    return columns.length;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public long get(int row, int dim) {
    return columns[dim][row];
  }

  public long[] row(int row) {
    long[] point = new long[dims()];
    Arrays.setAll(point, dim -> columns[dim][row]);
    return point;
  }

  public long min(int dim) {
    return Arrays.stream(columns[dim], 0, size).min().orElseThrow();
  }

  public long max(int dim) {
    return Arrays.stream(columns[dim], 0, size).max().orElseThrow();
  }

  /** A view of at most the first {@code rows} rows. */
  public PointSet head(int rows) {
    return new PointSet(encoding, columns, Math.min(rows, size));
  }

  /** A view of at most the first {@code dims} dimensions, as plain numbers. */
  public PointSet project(int dims) {
    Encoding plain = encoding == Encoding.GEO ? Encoding.INT : encoding;
    return new PointSet(plain, Arrays.copyOf(columns, Math.min(dims, dims())), size);
  }

  public void write(Path file) throws IOException {
    try (Directory directory = new MMapDirectory(file.toAbsolutePath().getParent());
        IndexOutput out =
            directory.createOutput(file.getFileName().toString(), IOContext.DEFAULT)) {
      out.writeString(encoding.name());
      out.writeVInt(dims());
      out.writeVInt(size);
      for (long[] column : columns) {
        for (int row = 0; row < size; row++) {
          out.writeLong(column[row]);
        }
      }
    }
  }

  public static PointSet read(Path file) throws IOException {
    try (Directory directory = new MMapDirectory(file.toAbsolutePath().getParent());
        IndexInput in = directory.openInput(file.getFileName().toString(), IOContext.READONCE)) {
      Encoding encoding = Encoding.valueOf(in.readString());
      long[][] columns = new long[in.readVInt()][in.readVInt()];
      for (long[] column : columns) {
        in.readLongs(column, 0, column.length);
      }
      return new PointSet(encoding, columns);
    }
  }
}
