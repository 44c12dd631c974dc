package org.bangfile.bench.place;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.lucene.document.DoubleRange;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.IntField;
import org.apache.lucene.document.LatLonDocValuesField;
import org.apache.lucene.document.LatLonPoint;
import org.apache.lucene.document.StringField;
import org.apache.lucene.geo.GeoEncodingUtils;
import org.apache.lucene.geo.Point;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.bangfile.bench.data.PointSet;
import org.bangfile.bench.index.Indexer;
import org.bangfile.bench.index.Layout;
import org.bangfile.bench.index.Side;
import org.bangfile.lucene.BangCodec;

/** The docs of a set of places. Each has doc values, a price, a tag and a small rectangle too. */
record Atlas(PointSet points) {
  static final String PLACE = "at";
  static final String PRICE = "price";
  static final String TAG = "tag";
  static final String RECTANGLE = "rectangle";
  static final int PRICES = 1000;
  static final int TAGS = 20;

  /** The greatest side of a doc's rectangle, in degrees. */
  private static final double SIDE = 0.2;

  Point place(int row) {
    return new Point(
        GeoEncodingUtils.decodeLatitude((int) points.get(row, 0)),
        GeoEncodingUtils.decodeLongitude((int) points.get(row, 1)));
  }

  /** Builds one segment, or 15 that have lost 1% of their docs, unless they are there already. */
  Path build(Path parent, Side side, boolean many) throws IOException {
    Path path = parent.resolve("places-" + side + (many ? "-many" : "-one"));
    IndexWriterConfig config = Indexer.manual(side);
    if (side == Side.BANG) {
      config.setCodec(BangCodec.create().withComposite(PLACE, PRICE));
    }
    try (Directory directory = new MMapDirectory(path)) {
      if (!DirectoryReader.indexExists(directory)) {
        try (IndexWriter writer = new IndexWriter(directory, config)) {
          write(writer, many);
        }
      }
    }
    return path;
  }

  private void write(IndexWriter writer, boolean many) throws IOException {
    int row = 0;
    for (int end : new Layout(Layout.Segments.MANY, false).flushes(points.size())) {
      for (; row < end; row++) {
        writer.addDocument(document(row));
      }
      writer.flush();
    }
    if (many) {
      Indexer.deleteOneIn(100, writer);
    } else {
      writer.forceMerge(1);
    }
    writer.commit();
  }

  private List<Field> document(int row) {
    SplittableRandom random = new SplittableRandom(row);
    double lat = place(row).getLat();
    double lon = place(row).getLon();
    return List.of(
        new LatLonPoint(PLACE, lat, lon),
        new LatLonDocValuesField(PLACE, lat, lon),
        new IntField(PRICE, random.nextInt(PRICES), Field.Store.NO),
        new StringField(TAG, Integer.toString(random.nextInt(TAGS)), Field.Store.NO),
        new DoubleRange(
            RECTANGLE,
            new double[] {lat, lon},
            new double[] {lat + random.nextDouble(SIDE), lon + random.nextDouble(SIDE)}));
  }
}
