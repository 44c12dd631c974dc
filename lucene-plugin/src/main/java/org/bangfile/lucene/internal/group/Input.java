package org.bangfile.lucene.internal.group;

import java.util.Objects;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.LeafReader;

/** A field that an aggregation reads, and what it takes the field for. */
public record Input(String field, Input.Kind kind) {
  /** What a field is taken for. */
  public enum Kind {
    /** Keywords, or whole numbers. */
    TERMS,
    LONGS,
    /** Doubles, or floats if the field's points have 4 bytes. */
    DOUBLES,
    FLOATS
  }

  /** Refuses a null field. */
  public Input {
    Objects.requireNonNull(field, "field");
  }

  /** Whether the values are sortable doubles. */
  public boolean isFloating() {
    return kind == Kind.DOUBLES || kind == Kind.FLOATS;
  }

  /** Returns how to read the field in a segment, which may lack it. */
  public Reading readingIn(LeafReader reader) {
    FieldInfo info = reader.getFieldInfos().fieldInfo(field);
    DocValuesType type = info == null ? DocValuesType.NONE : info.getDocValuesType();
    boolean keywords = type == DocValuesType.SORTED || type == DocValuesType.SORTED_SET;
    boolean raw = type == DocValuesType.NUMERIC;
    if (info != null
        && !(keywords ? kind == Kind.TERMS : raw || type == DocValuesType.SORTED_NUMERIC)) {
      throw new IllegalArgumentException(
          "field \"%s\" cannot be aggregated: it needs %s doc values, but has %s"
              .formatted(field, kind == Kind.TERMS ? "sorted or numeric" : "numeric", type));
    }
    if (!isFloating()) {
      return keywords ? Reading.ORDINAL : Reading.LONG;
    }
    if (kind == Kind.FLOATS || (info != null && info.getPointNumBytes() == Float.BYTES)) {
      return raw ? Reading.RAW_FLOAT : Reading.SORTABLE_FLOAT;
    }
    return raw ? Reading.RAW_DOUBLE : Reading.SORTABLE_DOUBLE;
  }
}
