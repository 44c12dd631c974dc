package org.bangfile.lucene.internal.segment;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.codecs.PointsFormat;
import org.apache.lucene.codecs.PointsReader;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.store.ChecksumIndexInput;
import org.apache.lucene.store.FileTypeHint;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.IOUtils;
import org.bangfile.lucene.internal.format.FieldMeta;
import org.bangfile.lucene.internal.format.PointLayout;
import org.bangfile.lucene.internal.read.BangPointValues;
import org.bangfile.lucene.internal.read.CompositeMeta;
import org.bangfile.lucene.internal.read.DerivedComposite;
import org.bangfile.lucene.internal.read.Memo;
import org.jspecify.annotations.Nullable;

/** Reads a segment's points. */
public final class BangPointsReader extends PointsReader {
  /** What the meta file says. */
  private static final class Meta {
    final Map<String, FieldMeta> fields = new HashMap<>();
    final List<CompositeMeta> composites = new ArrayList<>();
    int flags;
    long directoryLength;
    long bucketsLength;
    long docsLength;

    void read(IndexInput in, SegmentReadState state, int version) throws IOException {
      flags = in.readByte();
      if ((flags & SegmentFile.HAS_BANG_FILES) != 0) {
        directoryLength = in.readLong();
        bucketsLength = in.readLong();
        docsLength = in.readLong();
      }
      for (int number = in.readInt(); number != SegmentFile.END_OF_FIELDS; number = in.readInt()) {
        FieldInfo field = number < 0 ? null : state.fieldInfos.fieldInfo(number);
        if (field == null || !BangPointsWriter.isBangField(field)) {
          throw new CorruptIndexException("no multidimensional field has number " + number, in);
        }
        fields.put(field.name, FieldMeta.read(in, PointLayout.of(field), version));
      }
      for (int left = version < FieldMeta.VERSION_COMPOSITES ? 0 : in.readVInt();
          left > 0;
          left--) {
        composites.add(CompositeMeta.read(in, version, state.segmentInfo.maxDoc()));
        if (composites.getLast().file() != null && (flags & SegmentFile.HAS_BANG_FILES) == 0) {
          throw new CorruptIndexException("a composite has no files", in);
        }
      }
    }
  }

  private final FieldInfos fieldInfos;
  private final Map<String, BangPointValues> fields = new HashMap<>();
  private final List<IndexInput> files = new ArrayList<>();
  private final List<DerivedComposite> composites;
  private @Nullable PointsReader stock;
  private final Memo memo = new Memo();

  /** Opens a segment whose one-dimensional fields are in {@code stockFormat}. */
  public BangPointsReader(SegmentReadState state, PointsFormat stockFormat) throws IOException {
    fieldInfos = state.fieldInfos;
    Meta meta = readMeta(state);
    try {
      if ((meta.flags & SegmentFile.HAS_BANG_FILES) != 0) {
        IndexInput directory =
            open(state, SegmentFile.DIRECTORY, FileTypeHint.INDEX, meta.directoryLength);
        IndexInput buckets =
            open(state, SegmentFile.BUCKETS, FileTypeHint.DATA, meta.bucketsLength);
        IndexInput docs = open(state, SegmentFile.DOCS, FileTypeHint.DATA, meta.docsLength);
        meta.fields.forEach(
            (name, field) ->
                fields.put(name, new BangPointValues(field, directory, buckets, docs)));
      }
      int maxDoc = state.segmentInfo.maxDoc();
      composites =
          meta.composites.stream().map(one -> new DerivedComposite(one, maxDoc, files)).toList();
      if ((meta.flags & SegmentFile.HAS_STOCK_FILES) != 0) {
        stock = stockFormat.fieldsReader(state);
      }
    } catch (IOException | RuntimeException | Error e) {
      IOUtils.closeWhileHandlingException(files);
      throw e;
    }
  }

  private static Meta readMeta(SegmentReadState state) throws IOException {
    Meta meta = new Meta();
    try (ChecksumIndexInput in =
        state.directory.openChecksumInput(SegmentFile.META.nameIn(state))) {
      Throwable failure = null;
      try {
        meta.read(in, state, SegmentFile.META.checkHeader(in, state));
      } catch (IOException | RuntimeException e) {
        failure = e;
      }
      // Throws the failure, or a CorruptIndexException if damage explains it.
      CodecUtil.checkFooter(in, failure);
    }
    return meta;
  }

  private IndexInput open(SegmentReadState state, SegmentFile file, FileTypeHint hint, long length)
      throws IOException {
    IndexInput in = state.directory.openInput(file.nameIn(state), state.context.withHints(hint));
    files.add(in);
    CodecUtil.retrieveChecksum(in, length);
    in.seek(0);
    try {
      file.checkHeader(in, state);
    } catch (IOException | RuntimeException e) {
      // A damaged header can pass for an unknown version. The checksum tells them apart.
      CodecUtil.checksumEntireFile(in);
      throw e;
    }
    return in;
  }

  @Override
  public @Nullable PointValues getValues(String name) throws IOException {
    PointValues values = fields.get(name);
    if (values != null) {
      return values;
    }
    FieldInfo field = fieldInfos.fieldInfo(name);
    if (field == null || field.getPointDimensionCount() == 0) {
      throw new IllegalArgumentException("field=\"" + name + "\" did not index point values");
    }
    return stock == null || BangPointsWriter.isBangField(field) ? null : stock.getValues(name);
  }

  /** Returns each composite that was declared when the segment was written, with a file or not. */
  public List<DerivedComposite> composites() {
    return composites;
  }

  /** Returns the {@link #composites} of a segment of any codec. */
  public static List<DerivedComposite> compositesOf(CodecReader segment) {
    BangPointsReader own = Sidecars.readerOf(segment);
    return own == null ? List.of() : own.composites;
  }

  /** Returns the place where searches keep what they have worked out about the segment. */
  public Memo memo() {
    return memo;
  }

  /** Returns the reader of the one-dimensional fields, ready for a merge. */
  @Nullable PointsReader stockReader() {
    return stock == null ? null : stock.getMergeInstance();
  }

  @Override
  public void checkIntegrity() throws IOException {
    checkBangIntegrity();
    if (stock != null) {
      stock.checkIntegrity();
    }
  }

  void checkBangIntegrity() throws IOException {
    for (IndexInput file : files) {
      CodecUtil.checksumEntireFile(file);
    }
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(stock, () -> IOUtils.close(files));
  }
}
