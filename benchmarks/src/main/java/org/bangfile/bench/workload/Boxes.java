package org.bangfile.bench.workload;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bangfile.bench.data.PointSet;
import org.jspecify.annotations.Nullable;

/**
 * A recipe for the boxes of a task. Tasks with the same recipe get the same boxes.
 *
 * @param percent the share of all points in each box of the {@link Kind#SIZED} kind
 * @param count how many boxes a small set gets
 */
public record Boxes(Kind kind, double percent, int count) {
  private static final int GRID_STEPS = 5;

  /** Sets with more coordinates than this get fewer boxes, down to a fifth. */
  private static final double FULL_COUNT_COORDINATES = 4e6;

  private static final int MIN_COUNT = 5;

  /** How the boxes are placed. */
  public enum Kind {
    /** A data point. */
    EXACT,
    /** One coordinate of a data point, each dimension in turn; the others are open. */
    PARTIAL,
    /** At least two coordinates of a data point, but not all. */
    PARTIAL_MANY,
    /** Centred on a data point, and sized to hold a share of the points. */
    SIZED,
    /** Every rectangle of a 5 by 5 grid. */
    GRID
  }

  static Boxes of(Kind kind, int count) {
    return new Boxes(kind, 0, count);
  }

  static Boxes sized(double percent, int count) {
    return new Boxes(Kind.SIZED, percent, count);
  }

  /** A name for the recipe that can be part of a file name. */
  public String key() {
    return kind.name().toLowerCase(Locale.ROOT) + "-" + percent + "-" + count;
  }

  /**
   * Makes the boxes, the same on every call.
   *
   * @param area what the grid covers, or null for the bounds of the points
   */
  public List<Box> generate(PointSet points, @Nullable Box area) {
    Random random = new Random(key().hashCode());
    double scale = Math.clamp(FULL_COUNT_COORDINATES / points.size() / points.dims(), 0.2, 1);
    IntStream each = IntStream.range(0, Math.max(MIN_COUNT, (int) (count * scale)));
    int dims = points.dims();
    return switch (kind) {
      case EXACT -> each.mapToObj(i -> match(points, allDims(dims), random)).toList();
      case PARTIAL -> each.mapToObj(i -> match(points, List.of(i % dims), random)).toList();
      case PARTIAL_MANY ->
          each.mapToObj(i -> match(points, someDims(dims, random), random)).toList();
      case SIZED -> {
        BoxSizer sizer = new BoxSizer(points, percent / 100, random);
        yield each.mapToObj(i -> sizer.next(random)).toList();
      }
      case GRID -> grid(area != null ? area : bounds(points));
    };
  }

  private static List<Integer> allDims(int dims) {
    return IntStream.range(0, dims).boxed().collect(Collectors.toCollection(ArrayList::new));
  }

  private static List<Integer> someDims(int dims, Random random) {
    List<Integer> all = allDims(dims);
    Collections.shuffle(all, random);
    return all.subList(0, random.nextInt(2, dims));
  }

  private static Box match(PointSet points, List<Integer> fixed, Random random) {
    long[] min = points.row(random.nextInt(points.size()));
    long[] max = min.clone();
    for (int dim = 0; dim < min.length; dim++) {
      if (!fixed.contains(dim)) {
        min[dim] = points.encoding().min();
        max[dim] = points.encoding().max();
      }
    }
    return new Box(min, max);
  }

  private static Box bounds(PointSet points) {
    return new Box(
        new long[] {points.min(0), points.min(1)}, new long[] {points.max(0), points.max(1)});
  }

  private static List<Box> grid(Box area) {
    List<Box> boxes = new ArrayList<>();
    for (long[] lat : spans(area.min()[0], area.max()[0])) {
      for (long[] lon : spans(area.min()[1], area.max()[1])) {
        boxes.add(new Box(new long[] {lat[0], lon[0]}, new long[] {lat[1], lon[1]}));
      }
    }
    return boxes;
  }

  /** Every interval between two grid lines. */
  private static List<long[]> spans(long min, long max) {
    List<long[]> spans = new ArrayList<>();
    long width = max - min;
    for (int from = 0; from < GRID_STEPS; from++) {
      for (int to = from + 1; to <= GRID_STEPS; to++) {
        spans.add(new long[] {min + width * from / GRID_STEPS, min + width * to / GRID_STEPS});
      }
    }
    return spans;
  }
}
