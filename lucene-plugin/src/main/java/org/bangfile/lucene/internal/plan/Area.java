package org.bangfile.lucene.internal.plan;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PointValues;
import org.bangfile.lucene.internal.format.ColumnCoding;
import org.bangfile.lucene.internal.shape.Shape;
import org.bangfile.lucene.internal.walk.FileSearch;
import org.bangfile.lucene.internal.walk.KeyBox;
import org.bangfile.lucene.internal.walk.PlaceColumns;
import org.bangfile.lucene.internal.walk.WatchedFile;
import org.jspecify.annotations.Nullable;

/** The points of a field in a circle, a polygon or another shape. The shape is made when needed. */
final class Area implements Region {
  private final String field;

  /** Whether all the points of a doc have to be in the shape, and not just one. */
  private final boolean wantsEveryPoint;

  private final Supplier<Shape> maker;

  /** Threads that race make equal ones. */
  private volatile @Nullable Shape shape;

  Area(String field, boolean wantsEveryPoint, Supplier<Shape> maker) {
    this.field = field;
    this.wantsEveryPoint = wantsEveryPoint;
    this.maker = maker;
  }

  @Override
  public String field() {
    return field;
  }

  /** Leaves in a box only the points in the shape, given the field's first column and codings. */
  void restrict(KeyBox box, int column, List<ColumnCoding> codings) {
    Shape known = shape;
    if (known == null) {
      known = maker.get();
      shape = known;
    }
    box.restrict(known, PlaceColumns.of(known.plane, column, codings));
  }

  @Override
  public @Nullable PointValues valuesIn(LeafReader reader) throws IOException {
    return reader.getPointValues(field);
  }

  /** A field of another shape is left to the stock query, which refuses it. */
  @Override
  public @Nullable FileSearch searchIn(LeafReader reader, PointValues values) throws IOException {
    WatchedFile file = Wrappers.fileOf(reader, field, values);
    if (file == null || !holdsPlaces(values) || (wantsEveryPoint && !file.hasOnePointPerDoc())) {
      return null;
    }
    KeyBox box = KeyBox.wholeOf(file.values().field());
    restrict(box, 0, Arrays.asList(file.values().field().codings()));
    return FileSearch.of(file, box);
  }

  static boolean holdsPlaces(PointValues values) throws IOException {
    return values.getNumDimensions() == 2
        && values.getNumIndexDimensions() == 2
        && values.getBytesPerDimension() == Integer.BYTES;
  }
}
