package org.bangfile.bench.papers;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.apache.lucene.util.IOUtils;
import org.bangfile.bench.report.LineCharts;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code bang papers} command. */
@Command(
    name = "bang papers",
    description = "Repeats the experiments of the papers, and prints their figures beside ours.",
    footer = {"", "Example:", "  bang papers --svg growth.svg"})
public final class PapersCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Option(
      names = "--svg",
      paramLabel = "FILE",
      description = "Where the charts go. Default: bench-results/papers.svg.")
  private Path chart = Path.of("bench-results", "papers.svg");

  @Option(names = "--seed", paramLabel = "N", description = "Seeds the keys. Default: 1.")
  private long seed = 1;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  public static void main(String[] args) {
    System.exit(new CommandLine(new PapersCommand()).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    Path scratch = Files.createTempDirectory("bang-papers");
    Lab lab = new Lab(scratch, seed);
    try {
      Lian.run(lab);
      Freeston.run(lab);
      Nieckau.run(lab);
      Otoo.run(lab);
      Zaharia.run(lab);
    } finally {
      IOUtils.rm(scratch);
    }
    PrintWriter out = spec.commandLine().getOut();
    lab.tables().forEach(out::println);
    out.flush();
    PrintWriter err = spec.commandLine().getErr();
    try {
      Files.createDirectories(chart.toAbsolutePath().resolveSibling("."));
      Files.writeString(chart, LineCharts.of(lab.panels));
    } catch (FileSystemException e) {
      err.println("bang papers: cannot write " + chart + ": " + e);
      return CommandLine.ExitCode.SOFTWARE;
    }
    err.println("The charts are in " + chart);
    return CommandLine.ExitCode.OK;
  }
}
