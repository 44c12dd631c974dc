package org.bangfile.lucene.internal.segment;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.codecs.PointsFormat;
import org.apache.lucene.codecs.PointsReader;
import org.apache.lucene.codecs.PointsWriter;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.MergeState;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.IOUtils;
import org.bangfile.lucene.internal.derive.CompositeBuilder;
import org.bangfile.lucene.internal.derive.Declarations;
import org.bangfile.lucene.internal.derive.Inputs;
import org.bangfile.lucene.internal.derive.MemberKinds;
import org.bangfile.lucene.internal.format.FieldMeta;
import org.bangfile.lucene.internal.format.PointLayout;
import org.bangfile.lucene.internal.read.CompositeMeta;
import org.bangfile.lucene.internal.write.BuildOptions;
import org.bangfile.lucene.internal.write.FieldBuilder;
import org.bangfile.lucene.internal.write.PointSource;
import org.jspecify.annotations.Nullable;

/**
 * Writes a segment's points, then its composites. Each format's files are only created once a field
 * needs them.
 */
public final class BangPointsWriter extends PointsWriter {
  private final SegmentWriteState state;
  private final PointsFormat stockFormat;
  private final BuildOptions options;

  /** Whether every field goes to the stock format, and only the composites lie beside it. */
  private final boolean sidecar;

  private final ByteBuffersDataOutput fields = new ByteBuffersDataOutput();

  private final List<List<String>> composites;
  private final Inputs inputs;

  private @Nullable PointsWriter stock;
  private final List<IndexOutput> content = new ArrayList<>();
  private boolean finished;

  /**
   * Creates a writer that leaves one-dimensional fields to {@code stockFormat}, or for a {@link
   * Sidecars sidecar} all.
   */
  public BangPointsWriter(
      SegmentWriteState state,
      PointsFormat stockFormat,
      BuildOptions options,
      Declarations declarations,
      boolean sidecar) {
    this.sidecar = sidecar;
    inputs = new Inputs(sidecar);
    this.state = state;
    this.stockFormat = stockFormat;
    this.options = options;
    composites = declarations.current();
  }

  static boolean isBangField(FieldInfo field) {
    return field.getPointDimensionCount() > 1;
  }

  @Override
  public void writeField(FieldInfo field, PointsReader reader) throws IOException {
    if (isMember(field)) {
      inputs.addFlushed(field, SegmentPoints.of(field, reader));
    }
    if (isBangField(field) && !sidecar) {
      write(field, SegmentPoints.of(field, reader));
    } else {
      stock().writeField(field, reader);
    }
  }

  private boolean isMember(FieldInfo field) {
    return state.segmentInfo.maxDoc() >= options.minCompositeDocs()
        && MemberKinds.hasPoints(field)
        && composites.stream().anyMatch(composite -> composite.contains(field.name));
  }

  private PointsWriter stock() throws IOException {
    if (stock == null) {
      stock = stockFormat.fieldsWriter(state);
    }
    return stock;
  }

  private List<IndexOutput> content() throws IOException {
    if (content.isEmpty()) {
      for (SegmentFile file : SegmentFile.CONTENT) {
        content.add(file.create(state));
        file.writeHeader(content.getLast(), state);
      }
    }
    return content;
  }

  private void write(FieldInfo field, PointSource points) throws IOException {
    List<IndexOutput> out = content();
    FieldMeta meta =
        new FieldBuilder(state, options, out.get(0), out.get(1), out.get(2))
            .build(PointLayout.of(field), points);
    if (meta != null) {
      fields.writeInt(field.number);
      meta.write(fields);
    }
  }

  @Override
  public void merge(MergeState merge) throws IOException {
    MergeState oneDimensional = sidecar ? merge : MergeStates.oneDimensionalPart(merge);
    for (PointsReader reader : merge.pointsReaders) {
      // The stock writer verifies the readers that it is given.
      if (reader != null && oneDimensional == null) {
        reader.checkIntegrity();
      } else if (reader instanceof BangPointsReader own) {
        own.checkBangIntegrity();
      }
    }
    if (oneDimensional != null) {
      stock().merge(oneDimensional);
    }
    for (FieldInfo field : merge.mergeFieldInfos) {
      if (isBangField(field) && !sidecar) {
        write(field, SegmentPoints.of(field, merge));
      }
      if (isMember(field)) {
        inputs.addMerged(field, SegmentPoints.of(field, merge));
      }
    }
    for (int segment = 0; segment < merge.maxDocs.length; segment++) {
      inputs.addSource(MergeStates.source(merge, segment));
    }
    finishOwnFiles();
  }

  @Override
  public void finish() throws IOException {
    if (stock != null && !finished) {
      stock.finish();
    }
    finishOwnFiles();
  }

  private void finishOwnFiles() throws IOException {
    if (finished) {
      throw new IllegalStateException("already finished");
    }
    finished = true;
    if (sidecar) {
      if (composites.isEmpty() || state.segmentInfo.maxDoc() < options.minCompositeDocs()) {
        return;
      }
      state.segmentInfo.putAttribute(Sidecars.ATTRIBUTE, "true");
    }
    CompositeBuilder builder = new CompositeBuilder(state, options, inputs, this::content);
    List<CompositeMeta> derived = new ArrayList<>();
    for (List<String> declared : composites) {
      derived.add(builder.build(declared));
    }
    try (IndexOutput meta = SegmentFile.META.create(state)) {
      SegmentFile.META.writeHeader(meta, state);
      int stockFlag = stock == null || sidecar ? 0 : SegmentFile.HAS_STOCK_FILES;
      meta.writeByte((byte) (stockFlag | (content.isEmpty() ? 0 : SegmentFile.HAS_BANG_FILES)));
      for (IndexOutput file : content) {
        CodecUtil.writeFooter(file);
        meta.writeLong(file.getFilePointer());
      }
      fields.copyTo(meta);
      meta.writeInt(SegmentFile.END_OF_FIELDS);
      meta.writeVInt(derived.size());
      for (CompositeMeta composite : derived) {
        composite.write(meta);
      }
      CodecUtil.writeFooter(meta);
    }
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(stock, () -> IOUtils.close(content));
  }
}
