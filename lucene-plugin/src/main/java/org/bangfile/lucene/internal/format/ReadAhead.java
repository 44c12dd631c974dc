package org.bangfile.lucene.internal.format;

import java.io.IOException;
import org.apache.lucene.store.RandomAccessInput;

/**
 * Announces the parts of a file that a search is about to read, so that those not in memory come
 * from the disk side by side. Near parts are joined, since a call costs time on a warm file too.
 */
public final class ReadAhead {
  /** Reading so much in vain takes less time than another request to the disk. */
  private static final int MAX_GAP = 32 << 10;

  private final RandomAccessInput in;
  private final long partBytes;
  private long start;
  private long end;

  /** Creates an empty list of parts of about so many bytes. The directory has no lengths. */
  public ReadAhead(RandomAccessInput in, long partBytes) {
    this.in = in;
    this.partBytes = partBytes;
  }

  /** Adds the bucket, or the block of docs, at an offset. */
  public void add(long offset) throws IOException {
    if (start == end || offset < start - MAX_GAP || offset > end + MAX_GAP) {
      flush();
      start = offset;
      end = offset;
    }
    start = Math.min(start, offset);
    end = Math.max(end, offset + partBytes);
  }

  /** Announces what is left. */
  public void flush() throws IOException {
    // A damaged offset is left for the read to report.
    long length = Math.min(end, in.length()) - start;
    if (length > 0) {
      in.prefetch(start, length);
    }
    start = end;
  }
}
