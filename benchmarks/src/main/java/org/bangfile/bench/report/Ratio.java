package org.bangfile.bench.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.bangfile.bench.fork.IndexCost;
import org.bangfile.bench.report.Results.Data;
import org.bangfile.bench.report.Results.Indexing;
import org.bangfile.bench.report.Results.Search;
import org.bangfile.bench.report.Results.TaskResult;
import org.bangfile.bench.workload.Schema;
import org.bangfile.bench.workload.Task;
import org.bangfile.bench.workload.Tasks;

/**
 * One cell of the matrix, and one dot of the chart.
 *
 * @param layout empty for the costs of indexing
 * @param column a task or a cost
 */
public record Ratio(Data data, String layout, String column, Kind kind, double value) {
  /** What is divided by what. */
  public enum Kind {
    /** BKD's time for a task divided by ours. */
    SEARCH_TIME,
    /** BKD's time to write divided by ours. */
    WRITE_TIME,
    /** Our bytes divided by BKD's. */
    SPACE
  }

  /** The ratios of several runs. Where two measured the same thing, the later one counts. */
  public static List<Ratio> of(List<Results> runs) {
    Map<List<String>, Ratio> ratios = new LinkedHashMap<>();
    for (Results run : runs) {
      for (Search search : run.searches()) {
        for (TaskResult task : search.tasks()) {
          double speedUp = Comparison.of(task).speedUp();
          put(
              ratios,
              new Ratio(search.data(), search.layout(), task.task(), Kind.SEARCH_TIME, speedUp));
        }
      }
      for (Indexing indexing : run.indexing()) {
        put(ratios, cost(indexing, "index", Kind.WRITE_TIME, IndexCost::indexSeconds));
        put(ratios, cost(indexing, "merge", Kind.WRITE_TIME, IndexCost::mergeSeconds));
        put(ratios, cost(indexing, "bytes", Kind.SPACE, IndexCost::pointsBytes));
        put(ratios, cost(indexing, "temp-disk", Kind.SPACE, IndexCost::tempBytes));
        put(ratios, cost(indexing, "reader-heap", Kind.SPACE, IndexCost::readerHeapBytes));
      }
    }
    return List.copyOf(ratios.values());
  }

  private static void put(Map<List<String>, Ratio> ratios, Ratio ratio) {
    ratios.put(List.of(ratio.data.name(), ratio.layout, ratio.column), ratio);
  }

  private static Ratio cost(
      Indexing indexing, String name, Kind kind, ToDoubleFunction<IndexCost> of) {
    double theirs = Tables.median(indexing.baseline(), of);
    double ours = Tables.median(indexing.candidate(), of);
    boolean plain = indexing.schema().equals(Schema.POINTS.label());
    String column = plain ? name : indexing.schema() + "-" + name;
    double value = kind == Kind.SPACE ? ours / theirs : theirs / ours;
    return new Ratio(indexing.data(), "", column, kind, value);
  }

  /** The set, and its layout unless that is the plain one. */
  String row() {
    return layout.isEmpty() || layout.equals("one") ? data.name() : data.name() + ", " + layout;
  }

  /** The columns among some ratios: tasks in the order of their catalogue, then the costs. */
  static List<String> columns(List<Ratio> ratios) {
    List<String> order = Tasks.ALL.stream().map(Task::name).toList();
    return ratios.stream()
        .map(Ratio::column)
        .distinct()
        .sorted(Comparator.comparingInt(c -> order.contains(c) ? order.indexOf(c) : order.size()))
        .toList();
  }
}
