package org.bangfile.cli.inspect;

import java.io.IOException;
import java.util.concurrent.atomic.LongAdder;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;

/** Counts the bytes that are read from a directory. */
final class MeteredDirectory extends FilterDirectory {
  private final LongAdder meter;

  MeteredDirectory(Directory in, LongAdder meter) {
    super(in);
    this.meter = meter;
  }

  @Override
  public IndexInput openInput(String name, IOContext context) throws IOException {
    return new MeteredInput(in.openInput(name, context), meter);
  }

  /** Every other way to read an input comes down to these two, so none escapes the meter. */
  private static final class MeteredInput extends IndexInput {
    private final IndexInput in;
    private final LongAdder meter;

    MeteredInput(IndexInput in, LongAdder meter) {
      super(in.toString());
      this.in = in;
      this.meter = meter;
    }

    @Override
    public byte readByte() throws IOException {
      meter.increment();
      return in.readByte();
    }

    @Override
    public void readBytes(byte[] bytes, int offset, int length) throws IOException {
      meter.add(length);
      in.readBytes(bytes, offset, length);
    }

    @Override
    public IndexInput slice(String description, long offset, long length) throws IOException {
      return new MeteredInput(in.slice(description, offset, length), meter);
    }

    @Override
    public IndexInput clone() {
      return new MeteredInput(in.clone(), meter);
    }

    @Override
    public long getFilePointer() {
      return in.getFilePointer();
    }

    @Override
    public void seek(long position) throws IOException {
      in.seek(position);
    }

    @Override
    public long length() {
      return in.length();
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
