package org.bangfile.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bangfile.bench.data.DataSource;
import org.bangfile.bench.request.Bench;
import org.bangfile.bench.request.FloorRun;
import org.bangfile.bench.request.RequestRun;
import org.bangfile.bench.request.Sheet;
import org.bangfile.bench.request.WriteJob;
import picocli.CommandLine.Option;

/** The options that run whole requests on separate fields. */
final class RequestOptions {
  @Option(
      names = "--floor",
      description =
          "Only look for the request that gains least, in a grid of filters, requests, layouts and"
              + " caches.")
  private boolean floor;

  @Option(
      names = "--requests",
      description =
          "Only count, sort and group with a derived composite, against stock's points and"
              + " skippers.")
  private boolean requests;

  @Option(
      names = "--cells",
      split = ",",
      paramLabel = "PATTERN",
      defaultValue = "all",
      description = "Which cells of those two to run, by their names. Default: all.")
  private List<String> cells = new ArrayList<>();

  boolean chosen() {
    return floor || requests;
  }

  /** Runs the chosen requests on one table, and returns the report. */
  String run(DataSource source, Workspace workspace, Plan plan, Path outDir, PrintWriter log)
      throws IOException, InterruptedException {
    Bench bench =
        new Bench(
            new Sheet(workspace.points(source, log::println)),
            workspace.pointsFile(),
            workspace.kept(),
            workspace.scratch(),
            plan.jvmFlags(),
            plan.forks(),
            plan.schedule(),
            name -> Patterns.picks(cells, name),
            log);
    if (floor) {
      return FloorRun.run(bench, Files.createDirectories(outDir).resolve("floor.md"));
    }
    return RequestRun.run(bench) + "\n" + WriteJob.compare(bench);
  }
}
