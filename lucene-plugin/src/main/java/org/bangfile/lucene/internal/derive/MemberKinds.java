package org.bangfile.lucene.internal.derive;

import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.FieldInfo;
import org.bangfile.lucene.internal.read.DerivedMember.Kind;
import org.jspecify.annotations.Nullable;

/** Tells from a field's info alone what kind of member it can be. */
public final class MemberKinds {
  private MemberKinds() {}

  /** Whether a field has points that can be a member's columns. */
  public static boolean hasPoints(FieldInfo field) {
    int dimensions = field.getPointDimensionCount();
    return dimensions > 0
        && dimensions <= 2
        && dimensions == field.getPointIndexDimensionCount()
        && field.getPointNumBytes() <= Long.BYTES;
  }

  static boolean hasNumbers(FieldInfo field) {
    DocValuesType type = field.getDocValuesType();
    return type == DocValuesType.NUMERIC || type == DocValuesType.SORTED_NUMERIC;
  }

  private static boolean hasOrdinals(FieldInfo field) {
    DocValuesType type = field.getDocValuesType();
    return type == DocValuesType.SORTED || type == DocValuesType.SORTED_SET;
  }

  /** Returns why a field cannot be a member whatever its values are, or null. */
  public static @Nullable String fault(FieldInfo field) {
    if (hasPoints(field) || hasOrdinals(field) || hasNumbers(field)) {
      return null;
    }
    if (field.getPointDimensionCount() > 0) {
      return "its points have "
          + field.getPointDimensionCount()
          + " by "
          + field.getPointNumBytes()
          + " bytes, and a member's have 1 or 2 indexed dimensions of up to 8";
    }
    return "it has no points, and no numeric or sorted doc values";
  }

  /** Returns the kind of a field that has no {@link #fault}. */
  public static Kind of(FieldInfo field) {
    if (hasPoints(field)) {
      return field.getPointDimensionCount() == 1 ? Kind.NUMBER : Kind.PAIR;
    }
    return hasOrdinals(field) ? Kind.KEYWORD : Kind.NUMBER;
  }
}
