package org.bangfile.bench.data;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.store.RandomAccessInput;
import org.apache.lucene.util.IOUtils;

/** The file that {@link PointSet#write} wrote, read in place so that it takes no heap. */
public final class MappedRows implements Rows, Closeable {
  private final Directory directory;
  private final IndexInput in;
  private final RandomAccessInput columns;
  private final int dims;
  private final int size;

  public MappedRows(Path file) throws IOException {
    directory = new MMapDirectory(file.toAbsolutePath().getParent());
    in = directory.openInput(file.getFileName().toString(), IOContext.DEFAULT);
    String unusedEncoding = in.readString();
    dims = in.readVInt();
    size = in.readVInt();
    columns = in.randomAccessSlice(in.getFilePointer(), in.length() - in.getFilePointer());
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int dims() {
    return dims;
  }

  @Override
  public long get(int row, int dim) {
    try {
      return columns.readLong(((long) dim * size + row) * Long.BYTES);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(in, directory);
  }
}
