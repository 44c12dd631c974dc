package org.bangfile.cli.index;

import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.LatLonDocValuesField;
import org.apache.lucene.document.LatLonPoint;
import org.apache.lucene.document.LongField;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.document.StoredField;
import org.bangfile.cli.input.CellReader.Value;
import org.bangfile.cli.table.Column;
import org.bangfile.cli.table.ColumnType;

/** Lays a row out as the fields of a doc. The key of a decimal is what a DoubleField would have. */
final class RowFields {
  private final Schema schema;
  private final boolean hasPointField;
  private final List<Column> ownFields;
  private final String placeField;

  RowFields(Schema schema, boolean hasEngine) {
    this.schema = schema;
    hasPointField = schema.onePoint() && !hasEngine;
    ownFields =
        schema.columns().stream()
            .filter(column -> !schema.onePoint() || !schema.dimensions().contains(column))
            .toList();
    placeField = schema.geo() && !schema.onePoint() ? schema.placeField() : "";
  }

  /** Returns the keys of the dimensions. */
  long[] keysOf(Value[] row) {
    return schema.dimensions().stream().mapToLong(column -> row[column.position()].key()).toArray();
  }

  List<Field> of(Value[] row) {
    List<Field> fields = new ArrayList<>(2 * row.length + 2);
    for (Value value : row) {
      fields.add(new StoredField(Schema.CELLS_FIELD, value.text()));
    }
    for (Column column : ownFields) {
      Value value = row[column.position()];
      if (value.key() != ColumnType.MISSING) {
        fields.add(
            schema.onePoint()
                ? new LongPoint(column.field(), value.key())
                : new LongField(column.field(), value.key(), Store.NO));
      } else if (!value.text().isEmpty()) {
        TextTerms.add(column.field(), value.text(), !schema.onePoint(), fields);
      }
    }
    if (hasPointField) {
      fields.add(new LongPoint(schema.pointField(), keysOf(row)));
    }
    if (!placeField.isEmpty()) {
      addPlace(row[schema.latitude().position()], row[schema.longitude().position()], fields);
    }
    return fields;
  }

  private void addPlace(Value latitude, Value longitude, List<Field> fields) {
    if (latitude.key() != ColumnType.MISSING && longitude.key() != ColumnType.MISSING) {
      double north = ColumnType.DECIMAL.value(latitude.key());
      double east = ColumnType.DECIMAL.value(longitude.key());
      fields.add(new LatLonPoint(placeField, north, east));
      fields.add(new LatLonDocValuesField(placeField, north, east));
    }
  }
}
