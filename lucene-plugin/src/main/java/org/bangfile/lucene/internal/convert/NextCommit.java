package org.bangfile.lucene.internal.convert;

import java.io.IOException;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.SegmentCommitInfo;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.StringHelper;
import org.apache.lucene.util.Version;

/**
 * The successor of a commit, in that commit's own format. Lucene would write its newest, and so
 * lock out the Solr or OpenSearch that owns the index.
 */
final class NextCommit {
  private static final String CODEC = "segments";

  /** That of Lucene 8.6 to 10.5. */
  private static final int OLDEST_FORMAT = 10;

  /** Lucene 10.6 adds overlays of doc values. A later format may have more that would be lost. */
  private static final int FORMAT_WITH_OVERLAYS = 11;

  private final Directory directory;
  private final SegmentInfos commit;
  private final int format;
  private final IdentityHashMap<SegmentCommitInfo, SegmentCommitInfo> copies =
      new IdentityHashMap<>();
  private final Set<String> takenStems = new HashSet<>();
  private long counter;

  /** No new file gets the name of one that is {@code present}, or shares its segment. */
  NextCommit(Directory directory, SegmentInfos commit, List<String> present) throws IOException {
    this.directory = directory;
    this.commit = commit;
    counter = commit.counter;
    for (String file : present) {
      // Some file systems ignore case.
      String name = file.toLowerCase(Locale.ROOT);
      takenStems.add(name.startsWith("_") ? IndexFileNames.parseSegmentName(name) : name);
    }
    try (IndexInput in = directory.openInput(commit.getSegmentsFileName(), IOContext.READONCE)) {
      format = CodecUtil.checkHeader(in, CODEC, OLDEST_FORMAT, FORMAT_WITH_OVERLAYS);
    }
  }

  String newSegmentName() {
    String name;
    do {
      name = "_" + Long.toString(counter++, Character.MAX_RADIX);
    } while (takenStems.contains(name));
    return name;
  }

  private long newGeneration() {
    long generation = commit.getGeneration() + 1;
    while (takenStems.contains(pendingName(generation)) || takenStems.contains(name(generation))) {
      generation++;
    }
    return generation;
  }

  private static String pendingName(long generation) {
    return IndexFileNames.fileNameFromGeneration(IndexFileNames.PENDING_SEGMENTS, "", generation);
  }

  private static String name(long generation) {
    return IndexFileNames.fileNameFromGeneration(IndexFileNames.SEGMENTS, "", generation);
  }

  void replace(SegmentCommitInfo segment, SegmentCommitInfo copy) throws IOException {
    directory.sync(copy.files());
    copies.put(segment, copy);
  }

  /** Makes this the last commit, in one step. */
  void write() throws IOException {
    long generation = newGeneration();
    String pending = pendingName(generation);
    directory.syncMetaData();
    try (IndexOutput out = directory.createOutput(pending, IOContext.DEFAULT)) {
      String suffix = Long.toString(generation, Character.MAX_RADIX);
      CodecUtil.writeIndexHeader(out, CODEC, format, StringHelper.randomId(), suffix);
      writeBody(out);
      CodecUtil.writeFooter(out);
    }
    directory.sync(List.of(pending));
    directory.rename(pending, name(generation));
    directory.syncMetaData();
  }

  /** The Javadoc of {@link SegmentInfos} gives the layout. */
  private void writeBody(DataOutput out) throws IOException {
    write(commit.getCommitLuceneVersion(), out);
    out.writeVInt(commit.getIndexCreatedVersionMajor());
    CodecUtil.writeBELong(out, commit.getVersion() + 1);
    out.writeVLong(counter);
    CodecUtil.writeBEInt(out, commit.size());
    write(commit.getMinSegmentLuceneVersion(), out);
    for (SegmentCommitInfo segment : commit) {
      write(copies.getOrDefault(segment, segment), out);
      if (format >= FORMAT_WITH_OVERLAYS) {
        writeOverlays(segment.getDocValuesOverlays(), out);
      }
    }
    out.writeMapOfStrings(commit.getUserData());
  }

  private static void write(Version version, DataOutput out) throws IOException {
    for (int part : new int[] {version.major, version.minor, version.bugfix}) {
      out.writeVInt(part);
    }
  }

  private static void write(SegmentCommitInfo segment, DataOutput out) throws IOException {
    out.writeString(segment.info.name);
    out.writeBytes(segment.info.getId(), StringHelper.ID_LENGTH);
    out.writeString(segment.info.getCodec().getName());
    CodecUtil.writeBELong(out, segment.getDelGen());
    CodecUtil.writeBEInt(out, segment.getDelCount());
    CodecUtil.writeBELong(out, segment.getFieldInfosGen());
    CodecUtil.writeBELong(out, segment.getDocValuesGen());
    CodecUtil.writeBEInt(out, segment.getSoftDelCount());
    byte[] id = Objects.requireNonNullElse(segment.getId(), new byte[0]);
    out.writeByte((byte) (id.length == 0 ? 0 : 1));
    out.writeBytes(id, id.length);
    out.writeSetOfStrings(segment.getFieldInfosFiles());
    Map<Integer, Set<String>> updates = segment.getDocValuesUpdatesFiles();
    CodecUtil.writeBEInt(out, updates.size());
    for (Map.Entry<Integer, Set<String>> field : updates.entrySet()) {
      CodecUtil.writeBEInt(out, field.getKey());
      out.writeSetOfStrings(field.getValue());
    }
  }

  /** Each field has the generation of its base, then those of the overlays. */
  private static void writeOverlays(Map<Integer, long[]> overlays, DataOutput out)
      throws IOException {
    CodecUtil.writeBEInt(out, overlays.size());
    for (Map.Entry<Integer, long[]> field : overlays.entrySet()) {
      long[] generations = field.getValue();
      CodecUtil.writeBEInt(out, field.getKey());
      CodecUtil.writeBELong(out, generations[0]);
      CodecUtil.writeBEInt(out, generations.length - 1);
      for (int i = 1; i < generations.length; i++) {
        CodecUtil.writeBELong(out, generations[i]);
      }
    }
  }
}
