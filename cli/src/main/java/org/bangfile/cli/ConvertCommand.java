package org.bangfile.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.DoubleConsumer;
import me.tongfei.progressbar.ProgressBar;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.Directory;
import org.bangfile.cli.index.OpenIndex;
import org.bangfile.cli.input.Terminal;
import org.bangfile.lucene.BangCodec;
import org.bangfile.lucene.BangIndexes;
import org.bangfile.lucene.internal.convert.CommitFilter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "convert",
    description = "Converts any Lucene index to the BANG codec or back, and sets its composites.",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  bang convert shop --composite date,price,brand",
      "  bang convert cities --to stock"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the required arguments.
final class ConvertCommand implements Callable<Integer> {
  enum Target {
    BANG,
    STOCK
  }

  @Parameters(paramLabel = "DIR", description = "The folder of the index. No writer may have it.")
  Path folder;

  @Option(
      names = "--to",
      paramLabel = "CODEC",
      description = "bang or stock. Either option below implies bang.")
  @Nullable Target target;

  @Option(
      names = "--composite",
      paramLabel = "FIELD,...",
      description =
          "Derives a composite of these fields. Repeat it for several. Any other is dropped.")
  List<String> composites = new ArrayList<>();

  @Option(names = "--drop-composites", description = "Drops every composite.")
  boolean dropsComposites;

  @Spec CommandSpec spec;

  private final PrintWriter err;
  private int tenthsShown;

  ConvertCommand(PrintWriter err) {
    this.err = err;
  }

  @Override
  public Integer call() throws IOException {
    checkOptions();
    try (CommitFilter index = OpenIndex.directoryAt(folder)) {
      BangCodec codec = setsComposites() ? CompositeOption.codecFor(composites, folder) : null;
      // A conversion has to see every name that is taken.
      Directory directory = index.getDelegate();
      int converted;
      if (Terminal.isPresent()) {
        try (ProgressBar bar = Terminal.bar("Converting", 100).build()) {
          converted = convert(directory, codec, done -> bar.stepTo((long) (100 * done)));
        }
      } else {
        converted = convert(directory, codec, this::logProgress);
      }
      report(index, converted);
    }
    return ExitCode.OK;
  }

  private boolean setsComposites() {
    return dropsComposites || !composites.isEmpty();
  }

  private void checkOptions() {
    if (target == null && !setsComposites()) {
      throw new ParameterException(
          spec.commandLine(), "give --to, --composite or --drop-composites");
    }
    if (!composites.isEmpty() && (dropsComposites || target == Target.STOCK)) {
      String other = dropsComposites ? "--drop-composites" : "--to stock";
      throw new ParameterException(
          spec.commandLine(), other + " drops every composite, so it cannot go with --composite");
    }
  }

  private int convert(Directory directory, @Nullable BangCodec codec, DoubleConsumer progress)
      throws IOException {
    if (target == Target.STOCK) {
      return BangIndexes.toStock(directory, progress);
    }
    return codec == null
        ? BangIndexes.toBang(directory, progress)
        : BangIndexes.toBang(directory, codec, progress);
  }

  private void logProgress(double done) {
    int tenths = (int) (10 * done);
    if (tenths > tenthsShown && tenths < 10) {
      tenthsShown = tenths;
      err.println("Converting: " + tenths + "0%");
    }
  }

  private void report(Directory directory, int converted) throws IOException {
    SegmentInfos commit = SegmentInfos.readLatestCommit(directory);
    err.println("Converted " + converted + " of " + commit.size() + " segments.");
    List<String> others =
        commit.asList().stream()
            .map(segment -> segment.info.getCodec())
            .filter(codec -> !(codec instanceof BangCodec))
            .map(codec -> codec.getName())
            .distinct()
            .toList();
    if (target != Target.STOCK && !others.isEmpty()) {
      err.println(
          "Segments of the codecs "
              + others
              + " have no BANG form. They get one when a writer with the BANG codec merges them.");
    }
    if (!composites.isEmpty()) {
      try (DirectoryReader reader = DirectoryReader.open(directory)) {
        new CompositeReport(reader).summary().forEach(err::println);
      }
      err.println(
          "A writer keeps a composite only if its codec declares it: BangCodec.withComposite.");
    }
    if (DirectoryReader.listCommits(directory).size() > 1) {
      err.println("The index keeps earlier commits, which still have the codec that they had.");
    }
  }
}
