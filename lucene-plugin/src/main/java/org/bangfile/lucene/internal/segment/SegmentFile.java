package org.bangfile.lucene.internal.segment;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.IndexOutput;
import org.bangfile.lucene.internal.format.FieldMeta;

/** The files of a segment, and their headers. */
enum SegmentFile {
  META("BangPointsMeta", "bgm"),
  DIRECTORY("BangPointsDirectory", "bgd"),
  BUCKETS("BangPointsBuckets", "bgb"),
  DOCS("BangPointsDocs", "bgi");

  /** The files that hold the fields, in the order in which the meta file gives their lengths. */
  static final List<SegmentFile> CONTENT = List.of(DIRECTORY, BUCKETS, DOCS);

  static final int VERSION_START = 1;
  static final int VERSION_CURRENT = FieldMeta.VERSION_COMPOSITES;

  /** Takes the place of a field number after the last field of the meta file. */
  static final int END_OF_FIELDS = -1;

  /** A flag of the meta file: the stock format has files in this segment. */
  static final int HAS_STOCK_FILES = 1;

  /** A flag of the meta file: the other three files exist, and their lengths follow. */
  static final int HAS_BANG_FILES = 2;

  private final String codecName;
  private final String extension;

  SegmentFile(String codecName, String extension) {
    this.codecName = codecName;
    this.extension = extension;
  }

  String nameIn(SegmentReadState state) {
    return IndexFileNames.segmentFileName(state.segmentInfo.name, state.segmentSuffix, extension);
  }

  IndexOutput create(SegmentWriteState state) throws IOException {
    String name =
        IndexFileNames.segmentFileName(state.segmentInfo.name, state.segmentSuffix, extension);
    return state.directory.createOutput(name, state.context);
  }

  void writeHeader(IndexOutput out, SegmentWriteState state) throws IOException {
    CodecUtil.writeIndexHeader(
        out, codecName, VERSION_CURRENT, state.segmentInfo.getId(), state.segmentSuffix);
  }

  /** Returns the version of the file. */
  int checkHeader(DataInput in, SegmentReadState state) throws IOException {
    return CodecUtil.checkIndexHeader(
        in,
        codecName,
        VERSION_START,
        VERSION_CURRENT,
        state.segmentInfo.getId(),
        state.segmentSuffix);
  }
}
