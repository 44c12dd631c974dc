package org.bangfile.bench.workload;

import org.bangfile.bench.data.Encoding;
import org.bangfile.bench.data.PointSet;

/**
 * One row of the comparison: a kind of query, asked once for each of its boxes.
 *
 * @param counts whether hits are counted, not collected
 */
public record Task(String name, Schema schema, Boxes boxes, Form form, boolean counts) {

  /** The query that a box is turned into. */
  public enum Form {
    BOX(false),
    /** Several exact points in one {@code PointInSetQuery}. */
    POINT_SET(false),
    /** A rare term AND the box. */
    TERM_AND_BOX(false),
    /** The same, with the box in an {@code IndexOrDocValuesQuery}. */
    TERM_AND_BOX_OR_DOC_VALUES(false),
    /** A range on each attribute that the box bounds, joined by AND. */
    ATTRIBUTES(false),
    /** The same on the first two attributes alone. */
    FIRST_TWO_ATTRIBUTES(false),
    /** The same on the last two. */
    LAST_TWO_ATTRIBUTES(false),
    /** The box's lower edge as one value of the first attribute, and its other ranges. */
    VALUE_AND_ATTRIBUTES(false),
    /** A rare term AND the ranges. */
    TERM_AND_ATTRIBUTES(false),
    RANGE_INTERSECTS(false),
    RANGE_WITHIN(false),
    /** The circle around the box. */
    DISTANCE(true),
    /** A polygon inscribed in the box. */
    POLYGON(true),
    /** The points nearest to the box's centre. */
    NEAREST(true),
    SHAPE_INTERSECTS_BOX(true),
    SHAPE_WITHIN_BOX(true),
    SHAPE_INTERSECTS_POLYGON(true);

    private final boolean geo;

    Form(boolean geo) {
      this.geo = geo;
    }
  }

  public boolean appliesTo(PointSet points) {
    if (!schema.appliesTo(points)) {
      return false;
    }
    if (form.geo || boxes.kind() == Boxes.Kind.GRID) {
      return points.encoding() == Encoding.GEO;
    }
    return switch (boxes.kind()) {
      case PARTIAL -> points.dims() > 1;
      case PARTIAL_MANY -> points.dims() > 2;
      case EXACT, SIZED, GRID -> true;
    };
  }

  /** Whether the candidate uses its own query. In a stock task, both sides run Lucene's. */
  public boolean accelerated() {
    return !name.startsWith("stock-");
  }
}
