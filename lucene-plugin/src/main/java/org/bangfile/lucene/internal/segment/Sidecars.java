package org.bangfile.lucene.internal.segment;

import java.io.Closeable;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.apache.lucene.codecs.PointsFormat;
import org.apache.lucene.codecs.PointsReader;
import org.apache.lucene.codecs.PointsWriter;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.util.IOUtils;
import org.bangfile.lucene.internal.derive.Declarations;
import org.bangfile.lucene.internal.write.BuildOptions;
import org.jspecify.annotations.Nullable;

/**
 * Composites in a segment of another codec, which knows nothing of their files. They belong to the
 * segment, so Lucene copies and deletes them with it. Searches open them by themselves.
 */
public final class Sidecars {
  /** The attribute of a segment that has such files. */
  static final String ATTRIBUTE = "Bangfile.sidecar";

  /** Those of the open segments, or nothing where they could not be opened. */
  private static final Map<IndexReader.CacheKey, Optional<BangPointsReader>> OPEN =
      new ConcurrentHashMap<>();

  private Sidecars() {}

  /** Returns a format that stores all points as the stock one does, and composites beside them. */
  public static PointsFormat format(
      PointsFormat stock, BuildOptions options, Declarations composites) {
    return new PointsFormat() {
      @Override
      public PointsWriter fieldsWriter(SegmentWriteState state) {
        return new BangPointsWriter(state, stock, options, composites, true);
      }

      @Override
      public PointsReader fieldsReader(SegmentReadState state) throws IOException {
        return stock.fieldsReader(state);
      }
    };
  }

  /** Returns the reader of a segment's BANG files, whatever its codec, or null if it has none. */
  public static @Nullable BangPointsReader readerOf(CodecReader reader) {
    if (reader.getPointsReader() instanceof BangPointsReader own) {
      return own;
    }
    if (!(reader instanceof SegmentReader segment)
        || segment.getSegmentInfo().info.getAttribute(ATTRIBUTE) == null) {
      return null;
    }
    IndexReader.CacheKey key = segment.getCoreCacheHelper().getKey();
    Optional<BangPointsReader> known = OPEN.get(key);
    return (known != null ? known : OPEN.computeIfAbsent(key, unused -> open(segment)))
        .orElse(null);
  }

  /** The fields' own structures have every answer, so a failure costs only speed. */
  private static Optional<BangPointsReader> open(SegmentReader segment) {
    SegmentInfo info = segment.getSegmentInfo().info;
    Deque<Closeable> opened = new ConcurrentLinkedDeque<>();
    segment
        .getCoreCacheHelper()
        .addClosedListener(
            key -> {
              OPEN.remove(key);
              IOUtils.close(opened);
            });
    try {
      Directory files = info.dir;
      if (info.getUseCompoundFile()) {
        files = info.getCodec().compoundFormat().getCompoundReader(info.dir, info);
        opened.push(files);
      }
      SegmentReadState state =
          new SegmentReadState(files, info, segment.getFieldInfos(), IOContext.DEFAULT);
      BangPointsReader reader = new BangPointsReader(state, info.getCodec().pointsFormat());
      opened.push(reader);
      return Optional.of(reader);
    } catch (IOException e) {
      System.getLogger(Sidecars.class.getName())
          .log(Level.WARNING, "Segment " + info.name + " is searched without its composites", e);
      return Optional.empty();
    }
  }
}
