package org.bangfile.cli;

import static org.junit.Assert.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.apache.lucene.codecs.Codec;
import org.bangfile.cli.demo.City;
import org.bangfile.cli.demo.CityIndex;
import org.bangfile.cli.demo.Duel;
import org.bangfile.cli.demo.Workload;
import org.bangfile.cli.index.OpenIndex;
import org.bangfile.lucene.BangCodec;
import org.junit.Test;

public class DemoCommandTest extends CommandTestCase {
  @Test
  public void runsOnTheShippedCities() throws IOException {
    Path svg = newPath();
    Outcome outcome = bang("demo", "--seconds", 0, "--svg", svg);
    assertContains(
        outcome.ok(),
        "BANG",
        "BKD",
        "box:",
        "partial match:",
        "count:",
        "sort:",
        "group:",
        "same answer");
    assertContains(outcome.err(), svg.toString());
    assertContains(Files.readString(svg), "199,568 points", "class=\"n1\"><title>");
  }

  @Test
  public void noticesDifferentHits() throws IOException {
    List<City> cities =
        List.of(new City(1, 1, 500, 10, 0, "AT"), new City(50, 50, 900, 20, 0, "KZ"));
    try (OpenIndex stock = CityIndex.build(cities, Codec.getDefault(), newPath());
        OpenIndex bang = CityIndex.build(cities.reversed(), BangCodec.create(), newPath())) {
      Duel duel = new Duel(stock.reader(), bang.reader());
      List<Workload> workloads = Workload.around(cities);
      assertThrows(IllegalStateException.class, () -> duel.run(workloads, Duration.ZERO));
    }
  }
}
