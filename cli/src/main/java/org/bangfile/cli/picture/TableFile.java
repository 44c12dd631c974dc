package org.bangfile.cli.picture;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.geo.GeoEncodingUtils;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.BitUtil;
import org.bangfile.cli.index.MatchingRows;
import org.bangfile.cli.index.Schema;
import org.bangfile.cli.table.Column;
import org.bangfile.lucene.BangCodec;
import org.bangfile.lucene.internal.format.ColumnCoding;
import org.bangfile.lucene.internal.read.DerivedComposite;
import org.bangfile.lucene.internal.read.DerivedMember;
import org.bangfile.lucene.internal.segment.BangPointsReader;
import org.bangfile.lucene.internal.write.BuildOptions;
import org.jspecify.annotations.Nullable;

/** The BANG file that has the dimensions of a table whose columns are separate fields. */
record TableFile(Subject subject, List<Axis> axes) {
  /** Returns null if the table has no two dimensions to draw. */
  static @Nullable TableFile of(IndexReader reader, Schema schema) throws IOException {
    LeafReaderContext largest =
        Collections.max(reader.leaves(), Comparator.comparingInt(leaf -> leaf.reader().maxDoc()));
    for (DerivedComposite composite :
        BangPointsReader.compositesOf((SegmentReader) largest.reader())) {
      PointValues points = composite.points();
      if (points != null && composite.declared().equals(schema.members())) {
        List<Axis> axes = new ArrayList<>();
        composite.members().forEach(member -> addAxes(member, schema, axes));
        return new TableFile(new FieldSubject(points, reader.leaves().size()), axes);
      }
    }
    return ofRows(reader, schema);
  }

  private static void addAxes(DerivedMember member, Schema schema, List<Axis> axes) {
    if (member.kind() == DerivedMember.Kind.PAIR) {
      axes.add(
          axis(
              schema.latitude(),
              member,
              0,
              value -> GeoEncodingUtils.decodeLatitude((int) value ^ Integer.MIN_VALUE)));
      axes.add(
          axis(
              schema.longitude(),
              member,
              1,
              value -> GeoEncodingUtils.decodeLongitude((int) value ^ Integer.MIN_VALUE)));
      return;
    }
    Column column =
        schema.dimensions().stream()
            .filter(each -> each.field().equals(member.field()))
            .findFirst()
            .orElseThrow();
    // A text is drawn at its place among the others.
    axes.add(
        axis(
            column,
            member,
            0,
            value -> column.type().value(column.type().isText() ? value : value ^ Long.MIN_VALUE)));
  }

  private static Axis axis(
      Column column, DerivedMember member, int dimension, LongToDoubleFunction decoder) {
    ColumnCoding coding = member.codings().get(dimension);
    int at = (member.firstColumn() + dimension) * Long.BYTES;
    return new Axis(
        column.name(),
        column.type().isTime(),
        packed -> {
          long key = (long) BitUtil.VH_BE_LONG.get(packed, at);
          return Long.compareUnsigned(key, coding.maxKey()) > 0
              ? Double.POSITIVE_INFINITY
              : decoder.applyAsDouble(coding.value(key));
        });
  }

  /** A small table has no composite, so its numbers are put in a file just for the picture. */
  private static @Nullable TableFile ofRows(IndexReader reader, Schema schema) throws IOException {
    List<Column> columns =
        schema.dimensions().stream().filter(column -> !column.type().isText()).toList();
    if (columns.size() < 2 || reader.maxDoc() >= BuildOptions.DEFAULT.minCompositeDocs()) {
      return null;
    }
    Directory heap = new ByteBuffersDirectory();
    try (IndexWriter writer =
        new IndexWriter(heap, new IndexWriterConfig().setCodec(BangCodec.create()))) {
      new MatchingRows(new IndexSearcher(reader), schema, new MatchAllDocsQuery())
          .forEach(
              Long.MAX_VALUE,
              row ->
                  writer.addDocument(
                      List.of(
                          new LongPoint(
                              "",
                              columns.stream()
                                  .mapToLong(
                                      column -> column.type().key(row.get(column.position())))
                                  .toArray()))));
    }
    return new TableFile(
        new FieldSubject(
            DirectoryReader.open(heap).leaves().getFirst().reader().getPointValues(""), 1),
        IntStream.range(0, columns.size()).mapToObj(i -> Axis.of(columns.get(i), i)).toList());
  }
}
