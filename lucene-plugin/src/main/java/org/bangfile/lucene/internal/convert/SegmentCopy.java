package org.bangfile.lucene.internal.convert;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.codecs.PointsReader;
import org.apache.lucene.codecs.PointsWriter;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.SegmentCommitInfo;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.store.ChecksumIndexInput;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.store.TrackingDirectoryWrapper;
import org.apache.lucene.util.InfoStream;
import org.apache.lucene.util.StringHelper;
import org.bangfile.lucene.internal.segment.MarkedSegmentInfoFormat;

/**
 * Copies a segment under a new name, for a codec that differs from its own in the points and
 * composites alone. The copy keeps the segment's id, which the header of each file repeats.
 */
final class SegmentCopy {
  private static final Set<String> POINT_EXTENSIONS =
      Set.of("kdm", "kdi", "kdd", "bgm", "bgd", "bgb", "bgi");
  private static final String INFO_EXTENSION = "si";
  private static final long BYTES_PER_REPORT = 1 << 24;

  private final Directory directory;
  private final TrackingDirectoryWrapper written;
  private final SegmentCommitInfo source;
  private final SegmentInfo copy;
  private final LongConsumer bytesDone;

  SegmentCopy(
      Directory directory,
      SegmentCommitInfo source,
      String name,
      Codec codec,
      LongConsumer bytesDone) {
    this.directory = directory;
    this.source = source;
    this.bytesDone = bytesDone;
    written = new TrackingDirectoryWrapper(directory);
    SegmentInfo info = source.info;
    Map<String, String> attributes = new HashMap<>(info.getAttributes());
    attributes.remove(MarkedSegmentInfoFormat.ATTRIBUTE);
    copy =
        new SegmentInfo(
            directory,
            info.getVersion(),
            info.getMinVersion(),
            name,
            info.maxDoc(),
            info.getUseCompoundFile(),
            info.getHasBlocks(),
            codec,
            info.getDiagnostics(),
            info.getId(),
            attributes,
            info.getIndexSort());
  }

  SegmentCommitInfo write() throws IOException {
    if (copy.getUseCompoundFile()) {
      try (Directory parts =
          source.info.getCodec().compoundFormat().getCompoundReader(directory, source.info)) {
        writeCore(parts, List.of(parts.listAll()));
      }
      Set<String> loose = written.getCreatedFiles();
      written.clearCreatedFiles();
      copy.getCodec().compoundFormat().write(written, copy, IOContext.DEFAULT);
      copy.setFiles(written.getCreatedFiles());
      for (String file : loose) {
        directory.deleteFile(file);
      }
    } else {
      writeCore(directory, source.info.files());
    }
    copy.getCodec().segmentInfoFormat().write(directory, copy, IOContext.DEFAULT);
    return withUpdates();
  }

  /** Writes the files that never change once a segment exists. */
  private void writeCore(Directory from, Iterable<String> files) throws IOException {
    long pointBytes = 0;
    for (String file : files) {
      String extension = String.valueOf(IndexFileNames.getExtension(file));
      if (POINT_EXTENSIONS.contains(extension)) {
        pointBytes += from.fileLength(file);
      } else if (!extension.equals(INFO_EXTENSION)) {
        copyFile(from, file);
      }
    }
    Codec codec = source.info.getCodec();
    FieldInfos fields = codec.fieldInfosFormat().read(from, source.info, "", IOContext.DEFAULT);
    if (fields.hasPointValues()) {
      SegmentReadState state = new SegmentReadState(from, source.info, fields, IOContext.DEFAULT);
      try (PointsReader points = codec.pointsFormat().fieldsReader(state)) {
        writePoints(points, fields, pointBytes);
      }
    }
    copy.setFiles(written.getCreatedFiles());
  }

  private void writePoints(PointsReader points, FieldInfos fields, long bytes) throws IOException {
    points.checkIntegrity();
    List<FieldInfo> present = new ArrayList<>();
    for (FieldInfo field : fields) {
      if (field.getPointDimensionCount() > 0 && points.getValues(field.name) != null) {
        present.add(field);
      }
    }
    // The last share is for the composites, which read the doc values that were just copied.
    long share = bytes / (present.size() + 1);
    SegmentWriteState state =
        new SegmentWriteState(InfoStream.NO_OUTPUT, written, copy, fields, null, IOContext.DEFAULT);
    try (PointsWriter writer = copy.getCodec().pointsFormat().fieldsWriter(state)) {
      for (FieldInfo field : present) {
        writer.writeField(field, points);
        bytesDone.accept(share);
      }
      writer.finish();
      bytesDone.accept(share);
    }
  }

  /** Adds the deletions and the updates of doc values, which lie outside any compound file. */
  private SegmentCommitInfo withUpdates() throws IOException {
    Set<String> updates = new HashSet<>(source.files());
    updates.removeAll(source.info.files());
    for (String file : updates) {
      copyFile(directory, file);
    }
    SegmentCommitInfo updated =
        new SegmentCommitInfo(
            copy,
            source.getDelCount(),
            source.getSoftDelCount(),
            source.getDelGen(),
            source.getFieldInfosGen(),
            source.getDocValuesGen(),
            StringHelper.randomId());
    // Both give the files the new segment's name.
    updated.setFieldInfosFiles(source.getFieldInfosFiles());
    updated.setDocValuesUpdatesFiles(source.getDocValuesUpdatesFiles());
    return updated;
  }

  /** Verifies the file on the way, so that no damage gets a new checksum. */
  private void copyFile(Directory from, String file) throws IOException {
    String name = copy.name + IndexFileNames.stripSegmentName(file);
    try (ChecksumIndexInput in = from.openChecksumInput(file);
        IndexOutput out = written.createOutput(name, IOContext.DEFAULT)) {
      for (long left = in.length() - CodecUtil.footerLength(); left > 0; left -= BYTES_PER_REPORT) {
        out.copyBytes(in, Math.min(left, BYTES_PER_REPORT));
        bytesDone.accept(Math.min(left, BYTES_PER_REPORT));
      }
      CodecUtil.checkFooter(in);
      CodecUtil.writeFooter(out);
    }
  }
}
