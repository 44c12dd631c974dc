package org.bangfile.cli.picture;

import static java.util.stream.Collectors.joining;
import static org.bangfile.cli.table.InputException.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PointValues;
import org.bangfile.cli.index.OpenIndex;
import org.bangfile.cli.index.Schema;
import org.bangfile.cli.table.InputException;
import org.jspecify.annotations.Nullable;

/** What a picture shows: two dimensions of one field, in the segment that has the most of it. */
record View(String field, PointValues values, int segments, Axis x, Axis y) {
  static View choose(OpenIndex index, @Nullable String name, List<String> axes, Encoding encoding)
      throws IOException {
    FieldInfo field = field(index, name);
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

    Schema schema = index.schema();
    List<Axis> all = new ArrayList<>();
    for (int i = 0; i < field.getPointIndexDimensionCount(); i++) {
      all.add(
          schema != null && schema.pointField().equals(field.name)
              ? Axis.of(schema.dimensions().get(i), i)
              : encoding.axis(field, i));
    }
    if (!axes.isEmpty()) {
      return new View(
          field.name, largest, segments, find(all, axes.get(0)), find(all, axes.get(1)));
    }
    // Latitude comes first in a table, and goes upwards on a map.
    boolean map = all.getFirst().name().toLowerCase(Locale.ROOT).matches("lat(itude)?");
    return new View(field.name, largest, segments, all.get(map ? 1 : 0), all.get(map ? 0 : 1));
  }

  private static FieldInfo field(OpenIndex index, @Nullable String name) {
    List<String> drawable = new ArrayList<>();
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
