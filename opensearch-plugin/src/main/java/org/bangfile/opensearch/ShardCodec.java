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
import org.bangfile.lucene.internal.server.HiddenFields;
import org.jspecify.annotations.Nullable;
import org.opensearch.index.IndexSettings;
import org.opensearch.index.codec.CodecService;
import org.opensearch.index.mapper.MapperService;

/**
 * The BANG codec as a shard writes with it.
 *
 * <p>Plugins such as k-NN wrap a shard's codec under their own name, and later read its segments as
 * if they had wrapped the stock one. Their points are written as that reader will expect them, with
 * the composites in files beside them.
 */
final class ShardCodec extends FilterCodec {
  private static final Logger logger = LogManager.getLogger(ShardCodec.class);

  private final PointsFormat points;

  private ShardCodec(BangCodec bang) {
    super(bang.getName(), bang);
    points = new NamedPoints(bang);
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

    if (!(stock instanceof Lucene104Codec)) {
      logger.warn(
          "index [{}] needs the codec [{}], so it gets no BANG files",
          index.getIndex().getName(),
          stock.getName());
      return Map.of(alias, stock);
    }
    return Map.of(
        alias,
        HiddenFields.droppedBy(
            new ShardCodec(
                BangCodec.wrap(stock).withComposites(() -> CompositeMapper.fieldsIn(mappers)))));
  }

  @Override
  public PointsFormat pointsFormat() {
    return points;
  }

  /** Goes by the codec name that each segment records. */
  private static final class NamedPoints extends PointsFormat {
    private final BangCodec bang;

    NamedPoints(BangCodec bang) {
      this.bang = bang;
    }

    private PointsFormat of(SegmentInfo segment) {
      return segment.getCodec().getName().equals(bang.getName())
          ? bang.pointsFormat()
          : bang.sidecarPointsFormat();
    }

    @Override
    public PointsWriter fieldsWriter(SegmentWriteState state) throws IOException {
      return of(state.segmentInfo).fieldsWriter(state);
    }

    @Override
    public PointsReader fieldsReader(SegmentReadState state) throws IOException {
      return of(state.segmentInfo).fieldsReader(state);
    }
  }
}
