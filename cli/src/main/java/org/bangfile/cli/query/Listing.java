package org.bangfile.cli.query;

import java.io.IOException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.lucene.document.LatLonDocValuesField;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.util.IOConsumer;
import org.apache.lucene.util.SloppyMath;
import org.bangfile.cli.index.MatchingRows;
import org.bangfile.cli.index.Schema;
import org.bangfile.cli.table.Column;
import org.bangfile.cli.table.ColumnType;
import org.bangfile.cli.table.InputException;
import org.jspecify.annotations.Nullable;

/** The rows of a query, as they are printed. */
public final class Listing {
  private static final String DISTANCE = "distance_m";

  private final Schema schema;
  private final Surroundings.@Nullable Centre centre;
  private final @Nullable ZoneId zone;
  private final List<SortField> keys = new ArrayList<>();

  /** Those of the table, and then the distance if there is one. */
  public final List<Column> columns;

  /** Takes the zone to show times in, or null to show them as they were indexed. */
  public Listing(
      Schema schema,
      Surroundings.@Nullable Centre centre,
      @Nullable ZoneId zone,
      List<String> order) {
    this.schema = schema;
    this.centre = centre;
    this.zone = zone;
    columns = new ArrayList<>(schema.columns());
    if (centre != null) {
      columns.add(
          new Column(Column.unusedName(DISTANCE, columns), columns.size(), ColumnType.DECIMAL));
    }
    for (Order key : Order.parse(order, columns)) {
      if (centre != null && key.column().equals(columns.getLast())) {
        if (key.descending()) {
          throw new InputException("distances are only sorted with the nearest first");
        }
        keys.add(nearest(centre));
      } else {
        keys.add(key.sortField());
      }
    }
    if (centre != null && !keys.contains(nearest(centre))) {
      keys.add(nearest(centre));
    }
  }

  public void forEach(MatchingRows rows, long limit, IOConsumer<List<String>> action)
      throws IOException {
    IOConsumer<List<String>> shown =
        centre == null && zone == null ? action : row -> action.accept(complete(row));
    if (keys.isEmpty()) {
      rows.forEach(limit, shown);
    } else {
      rows.forEachSorted(new Sort(keys.toArray(SortField[]::new)), limit, shown);
    }
  }

  private SortField nearest(Surroundings.Centre from) {
    return LatLonDocValuesField.newDistanceSort(
        schema.placeField(), from.latitude(), from.longitude());
  }

  private List<String> complete(List<String> stored) {
    List<String> row = new ArrayList<>(stored);
    for (Column column : schema.columns()) {
      String cell = row.get(column.position());
      if (zone != null && column.type().isTime() && cell.length() > "2024-01-31".length()) {
        row.set(column.position(), column.type().format(column.type().key(cell), zone));
      }
    }
    if (centre != null) {
      double meters =
          SloppyMath.haversinMeters(
              centre.latitude(),
              centre.longitude(),
              Double.parseDouble(row.get(schema.latitude().position())),
              Double.parseDouble(row.get(schema.longitude().position())));
      row.add(String.format(Locale.ROOT, "%.1f", meters));
    }
    return row;
  }
}
