package org.bangfile.cli;

import static org.bangfile.cli.TextTable.tenths;
import static org.bangfile.cli.table.Numbers.grouped;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.util.IOUtils;
import org.bangfile.cli.demo.City;
import org.bangfile.cli.demo.CityIndex;
import org.bangfile.cli.demo.Duel;
import org.bangfile.cli.demo.Workload;
import org.bangfile.cli.index.OpenIndex;
import org.bangfile.cli.inspect.FieldReport;
import org.bangfile.cli.picture.Encoding;
import org.bangfile.cli.picture.Picture;
import org.bangfile.cli.picture.PictureFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;

@Command(
    name = "demo",
    description = "Searches the cities of the world with BANG and with stock Lucene.",
    sortOptions = false,
    footer = {"", "Example:", "  bang demo --svg cities.svg"})
final class DemoCommand implements Callable<Integer> {
  private final Path home = Path.of(System.getProperty("bangfile.home", ""));

  @Option(
      names = "--svg",
      paramLabel = "FILE",
      description =
          "Where the picture goes. Default: target/cities.svg in a checkout, or else here.")
  Path picture =
      Files.exists(home.resolve("pom.xml"))
          ? home.resolve("target/cities.svg")
          : Path.of("cities.svg");

  @Option(
      names = "--seconds",
      paramLabel = "N",
      description = "How long to search, the warm-up included. Default: ${DEFAULT-VALUE}.")
  int seconds = 9;

  private final Writer out;
  private final PrintWriter err;

  DemoCommand(Writer out, PrintWriter err) {
    this.out = out;
    this.err = err;
  }

  @Override
  public Integer call() throws IOException {
    PictureFile.check(picture);
    List<City> cities = City.read(home.resolve("data/cities.csv.gz"));
    err.println("Indexing " + grouped(cities.size()) + " cities from GeoNames with each codec...");
    out.write(
        """

        The docs and the queries are the same on both sides. These two lines are all that differs:

          config.setCodec(BangCodec.create().withComposite("population", "height", "modified", "country"));
          IndexSearcher searcher = new BangSearcher(reader);
        """);
    out.flush();
    Path scratch = Files.createTempDirectory("bang-demo");
    Path stockFolder = scratch.resolve("stock");
    Path bangFolder = scratch.resolve("bang");
    try (OpenIndex stock = CityIndex.build(cities, Codec.getDefault(), stockFolder);
        OpenIndex bang = CityIndex.build(cities, City.codec(), bangFolder)) {
      printFields(stockFolder, bangFolder);
      draw(bang);
      err.println("Comparing answers, warming up and timing, with the query cache off...");
      Duel duel = new Duel(stock.reader(), bang.reader());
      printTimes(duel.run(Workload.around(cities), Duration.ofSeconds(seconds)));
    } finally {
      IOUtils.rm(scratch);
    }
    err.println("The picture of the nested regions is in " + picture);
    return ExitCode.OK;
  }

  private void printFields(Path stock, Path bang) throws IOException {
    List<FieldReport> reports = new ArrayList<>(FieldReport.ofIndex(stock));
    reports.addAll(FieldReport.ofIndex(bang));
    reports.sort(Comparator.comparing(FieldReport::field));
    out.write("\n" + InspectCommand.table(reports) + "\n");
    out.flush();
  }

  private void draw(OpenIndex bang) throws IOException {
    Path folder = picture.toAbsolutePath().getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    PictureFile.write(picture, Picture.draw(bang, City.LOCATION, List.of(), Encoding.LATLON));
  }

  private void printTimes(List<Duel.Result> results) throws IOException {
    TextTable table = new TextTable("search", "hits", "stock µs", "BANG µs", "speed-up");
    for (Duel.Result result : results) {
      table.add(
          result.name(),
          grouped(Math.round(result.hits())),
          tenths(result.stockMicros()),
          tenths(result.bangMicros()),
          tenths(result.stockMicros() / result.bangMicros()) + "x");
    }
    out.write("\n" + table + "\nEvery search gave the same answer on both indexes.\n");
    out.flush();
  }
}
