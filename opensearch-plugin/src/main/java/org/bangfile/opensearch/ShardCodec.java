package org.bangfile.opensearch;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.codecs.PointsFormat;
import org.apache.lucene.codecs.PointsReader;
import org.apache.lucene.codecs.PointsWriter;
import org.apache.lucene.codecs.lucene104.Lucene104Codec;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.bangfile.lucene.BangCodec;
import org.jspecify.annotations.Nullable;
import org.opensearch.index.IndexSettings;
import org.opensearch.index.codec.CodecService;
import org.opensearch.index.mapper.MapperService;

/**
 * The BANG codec as a shard writes with it.
 *
 * <p>Plugins such as k-NN wrap a shard's codec under their own name, and later read its segments as
 * if they had wrapped the stock one. {@link Conflicts} refuses those that it knows. For any that
 * gets past it, the points are written as the reader will expect them: in the stock format.
 */
final class ShardCodec extends FilterCodec {
  private static final Logger logger = LogManager.getLogger(ShardCodec.class);

  private final PointsFormat points;

  private ShardCodec(BangCodec bang, Codec stock, String index) {
    super(bang.getName(), bang);
    points = new NamedPoints(bang, stock, index);
  }

  static Map<String, Codec> byAlias(
      @Nullable MapperService mappers, IndexSettings index, Supplier<Codec> standard) {
    if (!CodecNames.isChosenIn(index.getSettings())) {
      return Map.of();
    }
    String alias = CodecNames.chosenIn(index.getSettings());
    Codec stock =
        alias.equals(CodecNames.BANG)
            ? standard.get()
            : new CodecService(mappers, index, logger, List.of())
                .codec(CodecService.BEST_COMPRESSION_CODEC);
    String name = index.getIndex().getName();
    if (!(stock instanceof Lucene104Codec)) {
      warn(name, stock);
      return Map.of(alias, stock);
    }
    return Map.of(alias, new ShardCodec(BangCodec.wrap(stock), stock, name));
  }

  private static void warn(String index, Codec other) {
    logger.warn(
        "index [{}] needs the codec [{}], so its points are not stored as BANG files",
        index,
        other.getName());
  }

  @Override
  public PointsFormat pointsFormat() {
    return points;
  }

  /** Goes by the codec name that each segment records. */
  private static final class NamedPoints extends PointsFormat {
    private final BangCodec bang;
    private final Codec stock;
    private final String index;
    private volatile boolean warned;

    NamedPoints(BangCodec bang, Codec stock, String index) {
      this.bang = bang;
      this.stock = stock;
      this.index = index;
    }

    private boolean isOurs(SegmentInfo segment) {
      return segment.getCodec().getName().equals(bang.getName());
    }

    @Override
    public PointsWriter fieldsWriter(SegmentWriteState state) throws IOException {
      if (isOurs(state.segmentInfo)) {
        return bang.pointsFormat().fieldsWriter(state);
      }
      if (!warned) {
        warned = true;
        warn(index, state.segmentInfo.getCodec());
      }
      return stock.pointsFormat().fieldsWriter(state);
    }

    @Override
    public PointsReader fieldsReader(SegmentReadState state) throws IOException {
      return (isOurs(state.segmentInfo) ? bang : stock).pointsFormat().fieldsReader(state);
    }
  }
}
