package org.bangfile.bench.workload;

import org.bangfile.bench.data.Encoding;
import org.bangfile.bench.data.PointSet;
import org.bangfile.lucene.Composite;

/** The fields that the rows of a data set are indexed as. Each schema is a separate index. */
public enum Schema {
  /** One point a document, and nothing else. */
  POINTS("points"),
  /** The point, its coordinates as doc values, and one of {@link #TAGS} terms. */
  TAGGED("tagged"),
  /** The first dimension alone. */
  ONE_DIMENSION("1d"),
  /** Four consecutive rows in one field of each document. */
  MANY_VALUED("multi"),
  /** A range field: a small rectangle at each row's first two dimensions. */
  RANGE("range"),
  /** A {@code LatLonShape}: a small triangle at each row. */
  SHAPE("shape"),
  /** A {@code LongField} for each dimension, and a term. The candidate adds their composite. */
  ATTRIBUTES("attributes");

  public static final String FIELD = "point";
  public static final String TAG_FIELD = "tag";
  public static final int TAGS = 1000;

  private final String label;

  Schema(String label) {
    this.label = label;
  }

  public static String docValuesField(int dim) {
    return "value" + dim;
  }

  public static String attribute(int dim) {
    return dim == 0 ? FIELD : FIELD + dim;
  }

  public static Composite composite(int dims) {
    Composite.Builder builder = Composite.named("attributes");
    for (int dim = 0; dim < dims; dim++) {
      builder.addLong(attribute(dim));
    }
    return builder.build();
  }

  public static String tag(int number) {
    return Integer.toString(number % TAGS);
  }

  public boolean appliesTo(PointSet points) {
    return this == SHAPE
        ? points.encoding() == Encoding.GEO
        : this != ATTRIBUTES || points.dims() > 1;
  }

  /** The columns that this schema indexes. */
  public PointSet view(PointSet points) {
    return switch (this) {
      case ONE_DIMENSION -> points.project(1);
      case RANGE -> points.project(2);
      case POINTS, TAGGED, MANY_VALUED, SHAPE, ATTRIBUTES -> points;
    };
  }

  public int rowsPerDoc() {
    return this == MANY_VALUED ? 4 : 1;
  }

  public String label() {
    return label;
  }
}
