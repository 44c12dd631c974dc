package org.bangfile.lucene.internal.write;

import java.io.IOException;
import org.apache.lucene.util.IORunnable;
import org.bangfile.lucene.internal.format.Bounds;
import org.bangfile.lucene.internal.format.PointBuffer;

/** The spilled points of one region, as keys. */
final class Partition implements PointSource {
  /** The bounds of the indexed columns. */
  final Bounds bounds;

  private final Spill.Chunks chunks;
  private final ChunkCodec codec;
  private long points;

  Partition(Spill.Chunks chunks, ChunkCodec codec, int indexColumns) {
    this.chunks = chunks;
    this.codec = codec;
    bounds = new Bounds(indexColumns);
  }

  void add(PointOrder batch, int from, int to) throws IOException {
    for (int start = from; start < to; start += codec.capacity()) {
      int length = codec.encode(batch, start, Math.min(to, start + codec.capacity()), bounds);
      chunks.add(codec.encoded(), length);
    }
    points += to - from;
  }

  @Override
  public long maxPoints() {
    return points;
  }

  @Override
  public void read(PointBuffer batch, IORunnable drain) throws IOException {
    chunks.forEachBackward(
        chunk -> {
          if (batch.size + ChunkCodec.count(chunk) > batch.capacity()) {
            drain.run();
          }
          codec.decode(chunk, batch, batch.size);
          batch.size += ChunkCodec.count(chunk);
        });
  }

  /** Fills a buffer that has room for all the points, in the order in which they were added. */
  void load(PointBuffer buffer) throws IOException {
    buffer.size = 0;
    chunks.forEachBackward(
        chunk -> {
          buffer.size += ChunkCodec.count(chunk);
          codec.decode(chunk, buffer, (int) points - buffer.size);
        });
  }

  void release() {
    chunks.release();
  }
}
