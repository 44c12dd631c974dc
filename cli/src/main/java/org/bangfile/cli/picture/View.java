package org.bangfile.cli.picture;

import static java.util.stream.Collectors.joining;
import static org.bangfile.cli.table.InputException.quote;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PointValues;
import org.bangfile.cli.index.OpenIndex;
import org.bangfile.cli.index.OpenIndex.Standalone;
import org.bangfile.cli.index.Schema;
import org.bangfile.cli.table.InputException;
import org.jspecify.annotations.Nullable;

/** What a picture shows: two of the dimensions of one field. */
record View(String field, Subject subject, int dimensions, Axis x, Axis y) {
  static View choose(OpenIndex index, @Nullable String name, List<String> axes, Encoding encoding)
      throws IOException {
    Schema schema = index.schema();
    Standalone standalone = index.standalone();
    if (schema != null
        && standalone != null
        && schema.dimensions().size() >= 2
        && (name == null || name.equals(schema.pointField()))) {
      Subject subject = new EngineSubject(standalone.description(), standalone.file());
      return of(schema.pointField(), subject, axesOf(schema), axes);
    }
    if (schema != null
        && !schema.onePoint()
        && (name == null || name.equals(schema.pointField()))) {
      TableFile table = TableFile.of(index.reader(), schema);
      if (table != null) {
        return of(schema.pointField(), table.subject(), table.axes(), axes);
      }
    }
    FieldInfo field = field(index, name, schema);
    boolean isPlace =
        schema != null
            && !schema.onePoint()
            && schema.geo()
            && schema.placeField().equals(field.name);
    List<Axis> all =
        schema != null && schema.onePoint() && schema.pointField().equals(field.name)
            ? axesOf(schema)
            : IntStream.range(0, field.getPointIndexDimensionCount())
                .mapToObj(
                    i ->
                        schema != null && isPlace
                            ? Encoding.LATLON
                                .axis(field, i)
                                .named(schema.dimensions().get(i).name())
                            : encoding.axis(field, i))
                .toList();
    return of(field.name, largestSegment(index, field), all, axes);
  }

  private static List<Axis> axesOf(Schema schema) {
    return IntStream.range(0, schema.dimensions().size())
        .mapToObj(i -> Axis.of(schema.dimensions().get(i), i))
        .toList();
  }

  private static View of(String field, Subject subject, List<Axis> all, List<String> axes) {
    if (!axes.isEmpty()) {
      return new View(field, subject, all.size(), find(all, axes.get(0)), find(all, axes.get(1)));
    }
    // Latitude comes first in a table, and goes upwards on a map.
    boolean map = all.getFirst().name().toLowerCase(Locale.ROOT).matches("lat(itude)?");
    return new View(field, subject, all.size(), all.get(map ? 1 : 0), all.get(map ? 0 : 1));
  }

  private static Subject largestSegment(OpenIndex index, FieldInfo field) throws IOException {
    PointValues largest = null;
    int segments = 0;
    for (LeafReaderContext segment : index.reader().leaves()) {
      PointValues values = segment.reader().getPointValues(field.name);
      if (values != null && values.size() > 0) {
        segments++;
        largest = largest == null || values.size() > largest.size() ? values : largest;
      }
    }
    if (largest == null) {
      throw new InputException("the field " + quote(field.name) + " has no points to draw");
    }
    return new FieldSubject(largest, segments);
  }

  private static FieldInfo field(OpenIndex index, @Nullable String name, @Nullable Schema schema) {
    Set<String> drawable = new LinkedHashSet<>();
    if (name != null && schema != null && schema.dimensions().size() > 1) {
      drawable.add(quote(schema.pointField()));
    }
    for (FieldInfo field : FieldInfos.getMergedFieldInfos(index.reader())) {
      if (field.getPointIndexDimensionCount() >= 2) {
        if (name == null || name.equals(field.name)) {
          return field;
        }
        drawable.add(quote(field.name));
      }
    }
    throw new InputException(
        drawable.isEmpty()
            ? "a picture needs a field of two or more dimensions, and the index has none"
            : "--field must be one of " + String.join(", ", drawable));
  }

  private static Axis find(List<Axis> all, String wanted) {
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).name().equalsIgnoreCase(wanted) || wanted.equals(Integer.toString(i + 1))) {
        return all.get(i);
      }
    }
    String names = all.stream().map(axis -> quote(axis.name())).collect(joining(", "));
    throw new InputException(
        "there is no axis %s. Give a number from 1 to %d, or one of %s"
            .formatted(quote(wanted), all.size(), names));
  }
}
