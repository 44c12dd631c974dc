package org.bangfile.lucene.internal.write;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOConsumer;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * Holds chunks of bytes for any number of lists: on the heap while a budget lasts, then in one
 * temporary file. There each chunk points to the one before it, so the heap does not grow.
 */
final class Spill implements Closeable {
  /** An array's header and its slot in a list. */
  private static final int CHUNK_OVERHEAD = 32;

  private static final long NONE = -1;

  private final Directory directory;
  private final String prefix;
  private final IOContext context;
  private long freeHeap;

  private @Nullable IndexOutput out;
  private @Nullable IndexInput in;
  private byte[] buffer = BytesRef.EMPTY_BYTES;

  Spill(Directory directory, String prefix, IOContext context, long heapBytes) {
    this.directory = directory;
    this.prefix = prefix;
    this.context = context;
    freeHeap = heapBytes;
  }

  /** Returns a spill that may use the heap that this one has left. */
  Spill nested() {
    return new Spill(directory, prefix, context, freeHeap);
  }

  /** Ends the writing. The file is verified, so that damage to it cannot enter the index. */
  void seal() throws IOException {
    if (out != null) {
      CodecUtil.writeFooter(out);
      out.close();
      in = directory.openInput(out.getName(), context);
      CodecUtil.checksumEntireFile(in);
    }
  }

  @Override
  public void close() throws IOException {
    if (out != null) {
      String name = out.getName();
      IOUtils.close(out, in, () -> directory.deleteFile(name));
      out = null;
    }
  }

  /** A list of chunks. */
  final class Chunks {
    private final List<byte[]> onHeap = new ArrayList<>();
    private long lastInFile = NONE;

    void add(byte[] bytes, int length) throws IOException {
      if (out == null && freeHeap >= length + CHUNK_OVERHEAD) {
        freeHeap -= length + CHUNK_OVERHEAD;
        onHeap.add(Arrays.copyOf(bytes, length));
        return;
      }
      if (out == null) {
        out = directory.createTempOutput(prefix, "bang", context);
      }
      long offset = out.getFilePointer();
      out.writeLong(lastInFile);
      out.writeInt(length);
      out.writeBytes(bytes, length);
      lastInFile = offset;
    }

    /** Visits the chunks, newest first. The array is only valid during the call. */
    void forEachBackward(IOConsumer<byte[]> action) throws IOException {
      for (long offset = lastInFile; offset != NONE && in != null; ) {
        in.seek(offset);
        offset = in.readLong();
        int length = in.readInt();
        buffer = ArrayUtil.growNoCopy(buffer, length);
        in.readBytes(buffer, 0, length);
        action.accept(buffer);
      }
      for (byte[] chunk : onHeap.reversed()) {
        action.accept(chunk);
      }
    }

    /** Gives up the chunks on the heap. */
    void release() {
      for (byte[] chunk : onHeap) {
        freeHeap += chunk.length + CHUNK_OVERHEAD;
      }
      onHeap.clear();
    }
  }
}
