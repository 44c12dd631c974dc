package org.bangfile.bench.workload;

import java.util.List;
import org.bangfile.bench.workload.Boxes.Kind;
import org.bangfile.bench.workload.Task.Form;

/** The catalogue of tasks, in the order of the reports. */
public final class Tasks {
  private static final Boxes EXACT = Boxes.of(Kind.EXACT, 1000);
  private static final Boxes PARTIAL = Boxes.of(Kind.PARTIAL, 200);
  private static final Boxes GRID = Boxes.of(Kind.GRID, 225);
  private static final Boxes TINY = Boxes.sized(0.001, 1000);
  private static final Boxes SMALL = Boxes.sized(0.1, 300);
  private static final Boxes MEDIUM = Boxes.sized(1, 100);
  private static final Boxes LARGE = Boxes.sized(10, 40);
  private static final Boxes HUGE = Boxes.sized(75, 10);

  public static final List<Task> ALL =
      List.of(
          box("exact", EXACT),
          box("partial", PARTIAL),
          box("partial-many", Boxes.of(Kind.PARTIAL_MANY, 300)),
          box("box-0.001", TINY),
          box("box-0.1", SMALL),
          box("box-1", MEDIUM),
          box("box-10", LARGE),
          box("box-75", HUGE),
          count("count-0.1", SMALL),
          count("count-1", MEDIUM),
          count("count-10", LARGE),
          box("stock-exact", EXACT),
          box("stock-partial", PARTIAL),
          box("stock-box-0.001", TINY),
          box("stock-box-0.1", SMALL),
          box("stock-box-10", LARGE),
          box("stock-box-75", HUGE),
          count("stock-count-1", MEDIUM),
          collect("stock-set", Schema.POINTS, Boxes.of(Kind.EXACT, 2000), Form.POINT_SET),
          collect("stock-distance", Schema.POINTS, SMALL, Form.DISTANCE),
          collect("stock-polygon", Schema.POINTS, SMALL, Form.POLYGON),
          collect("stock-nearest", Schema.POINTS, TINY, Form.NEAREST),
          box("grid-box", GRID),
          count("grid-count", GRID),
          new Task("grid-distance", Schema.POINTS, GRID, Form.DISTANCE, true),
          new Task("grid-polygon", Schema.POINTS, GRID, Form.POLYGON, true),
          box("stock-grid-box", GRID),
          count("stock-grid-count", GRID),
          new Task("stock-grid-distance", Schema.POINTS, GRID, Form.DISTANCE, true),
          new Task("stock-grid-polygon", Schema.POINTS, GRID, Form.POLYGON, true),
          collect("stock-grid-nearest", Schema.POINTS, GRID, Form.NEAREST),
          collect("stock-shape-box", Schema.SHAPE, SMALL, Form.SHAPE_INTERSECTS_BOX),
          collect("stock-shape-within", Schema.SHAPE, MEDIUM, Form.SHAPE_WITHIN_BOX),
          collect("stock-shape-polygon", Schema.SHAPE, MEDIUM, Form.SHAPE_INTERSECTS_POLYGON),
          collect("stock-range", Schema.RANGE, SMALL, Form.RANGE_INTERSECTS),
          collect("stock-range-within", Schema.RANGE, LARGE, Form.RANGE_WITHIN),
          collect("and-10", Schema.TAGGED, LARGE, Form.TERM_AND_BOX),
          collect("and-75", Schema.TAGGED, HUGE, Form.TERM_AND_BOX),
          collect("and-dv-10", Schema.TAGGED, LARGE, Form.TERM_AND_BOX_OR_DOC_VALUES),
          collect("stock-and-10", Schema.TAGGED, LARGE, Form.TERM_AND_BOX),
          collect("stock-and-dv-10", Schema.TAGGED, LARGE, Form.TERM_AND_BOX_OR_DOC_VALUES),
          fused("fused-0.001", TINY, Form.ATTRIBUTES),
          fused("fused-0.1", SMALL, Form.ATTRIBUTES),
          fused("fused-1", MEDIUM, Form.ATTRIBUTES),
          fused("fused-10", LARGE, Form.ATTRIBUTES),
          new Task("fused-count-0.001", Schema.ATTRIBUTES, TINY, Form.ATTRIBUTES, true),
          new Task("fused-count-0.1", Schema.ATTRIBUTES, SMALL, Form.ATTRIBUTES, true),
          new Task("fused-count-1", Schema.ATTRIBUTES, MEDIUM, Form.ATTRIBUTES, true),
          fused("fused-exact", EXACT, Form.ATTRIBUTES),
          fused("fused-one", PARTIAL, Form.ATTRIBUTES),
          fused("fused-first-two", SMALL, Form.FIRST_TWO_ATTRIBUTES),
          fused("fused-last-two", SMALL, Form.LAST_TWO_ATTRIBUTES),
          fused("fused-value", LARGE, Form.VALUE_AND_ATTRIBUTES),
          fused("fused-and-0.1", SMALL, Form.TERM_AND_ATTRIBUTES),
          fused("fused-and-10", LARGE, Form.TERM_AND_ATTRIBUTES),
          collect("1d-exact", Schema.ONE_DIMENSION, EXACT, Form.BOX),
          collect("1d-box-1", Schema.ONE_DIMENSION, MEDIUM, Form.BOX),
          new Task("1d-count-1", Schema.ONE_DIMENSION, MEDIUM, Form.BOX, true),
          collect("multi-box-0.001", Schema.MANY_VALUED, TINY, Form.BOX),
          collect("multi-box-10", Schema.MANY_VALUED, LARGE, Form.BOX),
          new Task("multi-count-1", Schema.MANY_VALUED, MEDIUM, Form.BOX, true));

  private Tasks() {}

  private static Task box(String name, Boxes boxes) {
    return collect(name, Schema.POINTS, boxes, Form.BOX);
  }

  private static Task fused(String name, Boxes boxes, Form form) {
    return collect(name, Schema.ATTRIBUTES, boxes, form);
  }

  private static Task count(String name, Boxes boxes) {
    return new Task(name, Schema.POINTS, boxes, Form.BOX, true);
  }

  private static Task collect(String name, Schema schema, Boxes boxes, Form form) {
    return new Task(name, schema, boxes, form, false);
  }
}
