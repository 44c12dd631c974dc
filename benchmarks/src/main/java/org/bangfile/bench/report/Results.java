package org.bangfile.bench.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.Constants;
import org.apache.lucene.util.Version;
import org.bangfile.bench.data.BenchException;
import org.bangfile.bench.data.Json;
import org.bangfile.bench.fork.IndexCost;

/** Everything that a run measured, in the form in which it is saved. */
public record Results(Setup setup, List<Search> searches, List<Indexing> indexing) {
  /** Where and how the figures were taken. */
  public record Setup(
      List<String> arguments, List<String> jvmFlags, String lucene, String java, String machine) {
    public static Setup current(List<String> arguments, List<String> jvmFlags) {
      int cores = Runtime.getRuntime().availableProcessors();
      String machine = Constants.OS_NAME + " " + Constants.OS_ARCH + ", " + cores + " cores";
      return new Setup(
          arguments, jvmFlags, Version.LATEST.toString(), Runtime.version().toString(), machine);
    }
  }

  /** A data set. */
  public record Data(String name, int points, int dims) {}

  /** The tasks on one layout of one set. */
  public record Search(Data data, String layout, List<TaskResult> tasks) {}

  /**
   * One task. Rates are in queries a second.
   *
   * @param baseline the samples of each fork of stock Lucene
   * @param candidate the samples of each fork of the BANG codec
   * @param peers the mean rate of each peer that ran
   * @param pagesRead the mean pages that a query read, for each peer that counts them
   */
  public record TaskResult(
      String task,
      int queries,
      double meanHits,
      List<List<Double>> baseline,
      List<List<Double>> candidate,
      Map<String, Double> peers,
      Map<String, Double> pagesRead) {}

  /** The cost of writing one schema of one set, as each fork found it. */
  public record Indexing(
      Data data, String schema, List<IndexCost> baseline, List<IndexCost> candidate) {}

  public static Results read(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new BenchException(file + ": no such file");
    }
    Results results = Json.read(file, Results.class);
    if (results.setup == null || results.searches == null || results.indexing == null) {
      throw new BenchException(file + " does not hold the results of a benchmark");
    }
    return results;
  }
}
