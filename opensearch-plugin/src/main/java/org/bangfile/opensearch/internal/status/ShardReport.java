package org.bangfile.opensearch.internal.status;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.IndexCommit;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.index.SegmentReader;
import org.bangfile.lucene.BangCodec;
import org.bangfile.lucene.internal.read.DerivedComposite;
import org.bangfile.lucene.internal.segment.BangPointsReader;
import org.bangfile.lucene.internal.segment.MarkedSegmentInfoFormat;
import org.bangfile.lucene.internal.server.HiddenFields;
import org.opensearch.cluster.metadata.IndexMetadata;
import org.opensearch.common.lucene.Lucene;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.core.common.io.stream.StreamOutput;
import org.opensearch.core.common.io.stream.Writeable;
import org.opensearch.index.engine.Engine;
import org.opensearch.index.shard.IndexShard;
import org.opensearch.index.store.Store;

/**
 * What one copy of a shard has on disk.
 *
 * @param docs its docs, deleted ones too, or 0 if it is closed
 * @param covered for each composite's fields, the docs of the segments that have it
 * @param oldFieldDocs the docs that have a composite as a hidden field
 * @param bangSegments the segments, open or in a commit, that cannot be read without the plugin
 * @param failure why the rest is not known, or empty
 */
record ShardReport(
    String index,
    long docs,
    Map<List<String>, Long> covered,
    Map<List<String>, Long> bytes,
    long oldFieldDocs,
    int bangSegments,
    String failure)
    implements Writeable {
  static ShardReport of(IndexShard shard) {
    String index = shard.shardId().getIndexName();
    try {
      Set<String> needing = committed(shard.store());
      if (shard.indexSettings().getIndexMetadata().getState() == IndexMetadata.State.CLOSE) {
        return new ShardReport(index, 0, Map.of(), Map.of(), 0, needing.size(), "");
      }
      try (Engine.Searcher searcher = shard.acquireSearcher("bang")) {
        return of(index, searcher.getIndexReader(), needing);
      }
    } catch (IOException | RuntimeException e) {
      return new ShardReport(
          index,
          0,
          Map.of(),
          Map.of(),
          0,
          0,
          "shard " + shard.shardId().id() + " could not be read: " + e);
    }
  }

  private static Set<String> committed(Store store) throws IOException {
    Set<String> needing = new HashSet<>();
    store.incRef();
    try {
      for (IndexCommit commit : DirectoryReader.listCommits(store.directory())) {
        SegmentInfos.readCommit(store.directory(), commit.getSegmentsFileName())
            .forEach(segment -> note(segment.info, needing));
      }
    } finally {
      store.decRef();
    }
    return needing;
  }

  private static void note(SegmentInfo segment, Set<String> needing) {
    if (segment.getCodec() instanceof BangCodec
        || segment.getAttribute(MarkedSegmentInfoFormat.ATTRIBUTE) != null) {
      needing.add(segment.name);
    }
  }

  private static ShardReport of(String index, IndexReader reader, Set<String> needing)
      throws IOException {
    Map<List<String>, Long> covered = new HashMap<>();
    Map<List<String>, Long> bytes = new HashMap<>();
    long oldFieldDocs = 0;
    for (LeafReaderContext leaf : reader.leaves()) {
      SegmentReader segment = Lucene.segmentReader(leaf.reader());
      note(segment.getSegmentInfo().info, needing);
      for (DerivedComposite composite : BangPointsReader.compositesOf(segment)) {
        covered.merge(
            composite.declared(), composite.points() == null ? 0L : segment.maxDoc(), Long::sum);
        bytes.merge(composite.declared(), composite.bytes(), Long::sum);
      }
      int most = 0;
      for (FieldInfo field : segment.getFieldInfos()) {
        PointValues old = HiddenFields.isOne(field) ? segment.getPointValues(field.name) : null;
        most = old == null ? most : Math.max(most, old.getDocCount());
      }
      oldFieldDocs += most;
    }
    return new ShardReport(
        index, reader.maxDoc(), covered, bytes, oldFieldDocs, needing.size(), "");
  }

  static ShardReport read(StreamInput in) throws IOException {
    return new ShardReport(
        in.readString(),
        in.readVLong(),
        readCounts(in),
        readCounts(in),
        in.readVLong(),
        in.readVInt(),
        in.readString());
  }

  static Map<List<String>, Long> readCounts(StreamInput in) throws IOException {
    return in.readMap(StreamInput::readStringList, StreamInput::readVLong);
  }

  static void writeCounts(Map<List<String>, Long> counts, StreamOutput out) throws IOException {
    out.writeMap(counts, StreamOutput::writeStringCollection, StreamOutput::writeVLong);
  }

  @Override
  public void writeTo(StreamOutput out) throws IOException {
    out.writeString(index);
    out.writeVLong(docs);
    writeCounts(covered, out);
    writeCounts(bytes, out);
    out.writeVLong(oldFieldDocs);
    out.writeVInt(bangSegments);
    out.writeString(failure);
  }
}
