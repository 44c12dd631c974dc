package org.bangfile.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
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
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description = "Converts any Lucene index to the BANG codec, or back to the stock one.",
    sortOptions = false,
    footer = {"", "Example:", "  bang convert cities --to stock"})
@SuppressWarnings("NullAway.Init") // picocli sets the required arguments.
final class ConvertCommand implements Callable<Integer> {
  enum Target {
    BANG,
    STOCK
  }

  @Parameters(paramLabel = "DIR", description = "The folder of the index. No writer may have it.")
  Path folder;

  @Option(names = "--to", required = true, paramLabel = "CODEC", description = "bang or stock.")
  Target target;

  private final PrintWriter err;
  private int tenthsShown;

  ConvertCommand(PrintWriter err) {
    this.err = err;
  }

  @Override
  public Integer call() throws IOException {
    try (CommitFilter index = OpenIndex.directoryAt(folder)) {
      // A conversion has to see every name that is taken.
      Directory directory = index.getDelegate();
      int converted;
      if (Terminal.isPresent()) {
        try (ProgressBar bar = Terminal.bar("Converting", 100).build()) {
          converted = convert(directory, done -> bar.stepTo((long) (100 * done)));
        }
      } else {
        converted = convert(directory, this::logProgress);
      }
      report(index, converted);
    }
    return ExitCode.OK;
  }

  private int convert(Directory directory, DoubleConsumer progress) throws IOException {
    return target == Target.BANG
        ? BangIndexes.toBang(directory, progress)
        : BangIndexes.toStock(directory, progress);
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
    if (target == Target.BANG && !others.isEmpty()) {
      err.println(
          "Segments of the codecs "
              + others
              + " have no BANG form. They get one when a writer with the BANG codec merges them.");
    }
    if (DirectoryReader.listCommits(directory).size() > 1) {
      err.println("The index keeps earlier commits, which still have the codec that they had.");
    }
  }
}
