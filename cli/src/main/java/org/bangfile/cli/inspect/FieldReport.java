package org.bangfile.cli.inspect;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.util.bkd.BKDConfig;
import org.apache.lucene.util.bkd.BKDReader;
import org.bangfile.cli.engine.EngineChoice;
import org.bangfile.cli.engine.Nesting;
import org.bangfile.cli.index.OpenIndex;
import org.bangfile.cli.index.Schema;
import org.bangfile.file.PointFile;
import org.bangfile.file.Statistics;
import org.bangfile.internal.engine.Inspector;
import org.bangfile.lucene.internal.inspect.BangFile;

/**
 * How one field is stored, over all the segments that have it in one format. The leaves of a stock
 * tree count as its buckets.
 *
 * @param slots the number of points that the buckets have room for
 * @param nested the number of buckets that lie inside the region of another
 */
public record FieldReport(
    String field,
    String dimensions,
    String format,
    int segments,
    long points,
    long buckets,
    double slots,
    long nested,
    int maxNesting,
    int depth,
    long bytes) {

  /** Measures each point field of an index. One whose segments differ has a report a format. */
  public static List<FieldReport> ofIndex(Path path) throws IOException {
    Map<List<String>, FieldReport> reports = new LinkedHashMap<>();
    LongAdder meter = new LongAdder();
    try (OpenIndex index = OpenIndex.at(path, in -> new MeteredDirectory(in, meter))) {
      Schema schema = index.schema();
      if (schema != null && index.standalone() != null) {
        reports.put(List.of(), ofEngine(schema.pointField(), index.standalone().file()));
      }
      for (LeafReaderContext segment : index.reader().leaves()) {
        for (FieldInfo field : segment.reader().getFieldInfos()) {
          PointValues values = segment.reader().getPointValues(field.name);
          if (values != null && values.size() > 0) {
            BangFile file = BangFile.of(values);
            FieldReport report = file == null ? ofTree(field, values, meter) : ofBang(field, file);
            reports.merge(List.of(field.name, report.format), report, FieldReport::plus);
          }
        }
      }
    }
    return List.copyOf(reports.values());
  }

  /** The share of the buckets' room that is used, from 0 to 1. */
  public double fill() {
    return points / slots;
  }

  public double bytesPerPoint() {
    return (double) bytes / points;
  }

  private static String dimensionsOf(FieldInfo field) {
    int indexed = field.getPointIndexDimensionCount();
    int dataOnly = field.getPointDimensionCount() - indexed;
    return indexed + (dataOnly == 0 ? "" : "+" + dataOnly) + "x" + field.getPointNumBytes() + "B";
  }

  private static FieldReport ofEngine(String field, PointFile file) throws IOException {
    Statistics statistics = file.statistics();
    List<Inspector.Area> areas = new Inspector(file).areas();
    int[] nestings = areas.stream().mapToInt(new Nesting(areas)::of).toArray();
    return new FieldReport(
        field,
        statistics.keys() + "x" + Long.BYTES + "B",
        EngineChoice.nameOf(statistics.engine()) + " engine",
        1,
        statistics.records(),
        statistics.buckets(),
        statistics.records() / statistics.utilization(),
        Arrays.stream(nestings).filter(nesting -> nesting > 0).count(),
        Arrays.stream(nestings).max().orElse(0),
        statistics.directoryHeight() + 1,
        statistics.bytes());
  }

  private static FieldReport ofBang(FieldInfo field, BangFile file) throws IOException {
    var shape = file.shape();
    return new FieldReport(
        field.name,
        dimensionsOf(field),
        "BANG",
        1,
        shape.points(),
        shape.buckets(),
        shape.points() / shape.fill(),
        shape.nestedBuckets(),
        shape.maxNesting(),
        shape.depth(),
        shape.bytes());
  }

  private static FieldReport ofTree(FieldInfo field, PointValues values, LongAdder meter)
      throws IOException {
    LongSummaryStatistics sizes = new LongSummaryStatistics();
    IntSummaryStatistics depths = new IntSummaryStatistics();
    PointWalk.forEachLeaf(
        values,
        (leaf, depth) -> {
          sizes.accept(leaf.size());
          depths.accept(depth);
        });
    // Lucene does not tell a leaf's capacity, but BKD fills every leaf except the last.
    long capacity =
        sizes.getCount() > 1
            ? sizes.getMax()
            : Math.max(sizes.getMax(), BKDConfig.DEFAULT_MAX_POINTS_IN_LEAF_NODE);

    // Nor does it tell a field's share of the files. That is what reading all its points takes.
    meter.reset();
    PointWalk.forEachPoint(values, point -> {});

    return new FieldReport(
        field.name,
        dimensionsOf(field),
        values instanceof BKDReader ? "BKD" : "other",
        1,
        values.size(),
        sizes.getCount(),
        (double) capacity * sizes.getCount(),
        0,
        0,
        depths.getMax(),
        meter.sum());
  }

  private FieldReport plus(FieldReport other) {
    return new FieldReport(
        field,
        dimensions,
        format,
        segments + other.segments,
        points + other.points,
        buckets + other.buckets,
        slots + other.slots,
        nested + other.nested,
        Math.max(maxNesting, other.maxNesting),
        Math.max(depth, other.depth),
        bytes + other.bytes);
  }
}
