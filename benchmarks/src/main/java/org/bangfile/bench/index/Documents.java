package org.bangfile.bench.index;

import static org.bangfile.bench.workload.Schema.FIELD;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.lucene.document.DoubleRange;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.IntRange;
import org.apache.lucene.document.LatLonDocValuesField;
import org.apache.lucene.document.LatLonShape;
import org.apache.lucene.document.LongField;
import org.apache.lucene.document.LongRange;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.geo.GeoEncodingUtils;
import org.apache.lucene.geo.Polygon;
import org.bangfile.bench.data.Encoding;
import org.bangfile.bench.data.PointSet;
import org.bangfile.bench.workload.Schema;
import org.bangfile.lucene.Composite;
import org.jspecify.annotations.Nullable;

/** The documents of a data set under a schema, in the order of its rows. */
public final class Documents {
  /** The greatest extent of a range or shape, as a share of the extent of the data. */
  private static final double EXTENT = 0.001;

  private static final double MIN_SHAPE_DEGREES = 1e-5;

  private final PointSet points;
  private final Schema schema;
  private final double[] extents;
  private final @Nullable Composite composite;

  /** Reused, so that timed indexing spends its time in Lucene and not in making documents. */
  private final List<Field> pointFields = new ArrayList<>();

  public Documents(PointSet rows, Schema schema) {
    this.points = schema.view(rows);
    this.schema = schema;
    composite = schema == Schema.ATTRIBUTES ? Schema.composite(points.dims()) : null;
    Encoding encoding = points.encoding();
    extents = new double[points.dims()];
    Arrays.setAll(
        extents,
        dim -> EXTENT * (encoding.toDouble(points.max(dim)) - encoding.toDouble(points.min(dim))));
    FieldType type = new FieldType();
    type.setDimensions(points.dims(), encoding.bytes());
    type.freeze();
    for (int i = 0; i < schema.rowsPerDoc(); i++) {
      pointFields.add(new Field(FIELD, new byte[points.dims() * encoding.bytes()], type));
    }
  }

  public int size() {
    return Math.ceilDiv(points.size(), schema.rowsPerDoc());
  }

  /** The fields of a document, valid until the next call. */
  public List<Field> get(int doc, Side side) {
    return switch (schema) {
      case POINTS, ONE_DIMENSION, MANY_VALUED -> pointsOf(doc);
      case TAGGED -> tagged(doc);
      case ATTRIBUTES -> attributes(doc, side);
      case RANGE -> List.of(range(doc));
      case SHAPE -> List.of(LatLonShape.createIndexableFields(FIELD, triangle(doc)));
    };
  }

  private List<Field> pointsOf(int doc) {
    int first = doc * pointFields.size();
    int count = Math.min(pointFields.size(), points.size() - first);
    for (int i = 0; i < count; i++) {
      byte[] packed = pointFields.get(i).binaryValue().bytes;
      for (int dim = 0; dim < points.dims(); dim++) {
        points.encoding().pack(points.get(first + i, dim), packed, dim);
      }
    }
    return count == pointFields.size() ? pointFields : pointFields.subList(0, count);
  }

  private List<Field> tagged(int row) {
    List<Field> fields = new ArrayList<>(pointsOf(row));
    fields.add(tag(row));
    if (points.encoding() == Encoding.GEO) {
      fields.add(new LatLonDocValuesField(Schema.docValuesField(0), lat(row), lon(row)));
    } else {
      for (int dim = 0; dim < points.dims(); dim++) {
        fields.add(new NumericDocValuesField(Schema.docValuesField(dim), points.get(row, dim)));
      }
    }
    return fields;
  }

  private static Field tag(int row) {
    String tag = Schema.tag(new SplittableRandom(row).nextInt(Schema.TAGS));
    return new StringField(Schema.TAG_FIELD, tag, Field.Store.NO);
  }

  private List<Field> attributes(int row, Side side) {
    List<Field> fields = new ArrayList<>(List.of(tag(row)));
    for (int dim = 0; dim < points.dims(); dim++) {
      fields.add(new LongField(Schema.attribute(dim), points.get(row, dim), Field.Store.NO));
    }
    if (side == Side.BANG && composite != null) {
      fields.addAll(composite.fieldsFor(fields));
    }
    return fields;
  }

  private Field range(int row) {
    SplittableRandom random = new SplittableRandom(row);
    Encoding encoding = points.encoding();
    long[] min = points.row(row);
    long[] max = new long[min.length];
    Arrays.setAll(max, dim -> encoding.shift(min[dim], random.nextDouble() * extents[dim]));
    return switch (encoding) {
      case INT, GEO -> new IntRange(FIELD, Encoding.ints(min), Encoding.ints(max));
      case LONG -> new LongRange(FIELD, min, max);
      case DOUBLE -> new DoubleRange(FIELD, encoding.toDoubles(min), encoding.toDoubles(max));
    };
  }

  private Polygon triangle(int row) {
    SplittableRandom random = new SplittableRandom(row);
    double lat = lat(row);
    double lon = lon(row);
    double height = GeoEncodingUtils.decodeLatitude((int) (random.nextDouble() * extents[0]));
    double width = GeoEncodingUtils.decodeLongitude((int) (random.nextDouble() * extents[1]));
    // Pointing toward the origin keeps the triangle off the poles and the date line.
    double farLat = lat - Math.copySign(height + MIN_SHAPE_DEGREES, lat);
    double farLon = lon - Math.copySign(width + MIN_SHAPE_DEGREES, lon);
    return new Polygon(
        new double[] {lat, farLat, (lat + farLat) / 2, lat},
        new double[] {lon, (lon + farLon) / 2, farLon, lon});
  }

  private double lat(int row) {
    return GeoEncodingUtils.decodeLatitude((int) points.get(row, 0));
  }

  private double lon(int row) {
    return GeoEncodingUtils.decodeLongitude((int) points.get(row, 1));
  }
}
