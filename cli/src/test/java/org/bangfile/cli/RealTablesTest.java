package org.bangfile.cli;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bangfile.cli.CommandTestCase.Outcome;
import org.junit.Test;

/** Files as people have them are read rightly, or refused with the cause. */
public class RealTablesTest extends CommandTestCase {
  private Path folder;

  /** A slash with spaces around it separates rows. */
  private Outcome index(String rows, List<String> flags) throws IOException {
    folder = newPath();
    List<Object> words =
        new ArrayList<>(List.of("index", file(rows.replace(" / ", "\n") + "\n"), "--out", folder));
    words.addAll(flags);
    return bang(words.toArray());
  }

  private String assertCount(long expected, String filter, String rows, String... flags)
      throws IOException {
    Outcome indexed = index(rows, List.of(flags));
    indexed.ok();
    assertEquals(indexed.err(), expected, count(folder, filter));
    return indexed.err();
  }

  @Test
  public void placeholdersAreMissingAndNamed() throws IOException {
    for (String placeholder : List.of("-", "?", "n.a.", "..", "#N/A")) {
      assertContains(
          assertCount(
              2,
              "rain:[5 TO 30]",
              "day,rain / 2020-01-01,9 / 2020-01-02,100 / 2020-01-03,"
                  + placeholder
                  + " / 2020-01-04,25"),
          "rain: integer, no value in 1 row, counting \"" + placeholder + "\"");
    }
    assertCount(1, "NOT v:*", "id,v / 1,-200.0 / 2,5.5", "--missing", "-200");
  }

  @Test
  public void aStrayCellIsNamedAndItsColumnRefusesNumbers() throws IOException {
    String rows = "id,rain / 1,9 / 2,100 / 3,trace / 4,25";
    assertContains(
        assertCount(2, "rain:[\"1\" TO \"3\"]", rows),
        "\"trace\" on line 4",
        "--missing \"trace\"");
    for (String filter :
        List.of(
            "rain:[5 TO 30]", "rain:>=5", "rain:{* TO 30}", "{\"range\":{\"rain\":{\"gte\":5}}}")) {
      bang("query", folder, filter).refused("letter by letter", "line 4", "quotes");
    }
    assertCount(2, "rain:[5 TO 30]", rows, "--missing", "trace");
    index(rows, List.of("--dims", "id,rain")).refused("line 4", "--skip-bad-rows");
  }

  @Test
  public void amounts() throws IOException {
    assertCount(2, "price:[10 TO *]", "id,price / 1,$9.50 / 2,\"$1,200.00\" / 3,$35.00");
    assertCount(2, "price:>10", "id;price / 1;9,50 \u20AC / 2;1.200,00 \u20AC / 3;35 \u20AC");
    assertCount(1, "share:>=10%", "id,share / 1,9.5% / 2,12%");
    assertCount(1, "net:<0", "id,net / 1,(1200.50) / 2,35");
    assertContains(assertCount(1, "p:$5", "id,p / 1,$5 / 2,\u20AC7"), "is not in $");
  }

  @Test
  public void timesOfDayAndNumbersThatAreTimes() throws IOException {
    String trips = "trip,arrives / 1,6:05:00 / 2,10:15:00 / 3,25:10:00 / 4,9:59:00";
    assertCount(3, "arrives:[\"6:00:00\" TO \"11:00:00\"]", trips);
    assertEquals(1, count(folder, "arrives:>24:00"));
    assertCount(1, "at:>=13:00", "id,at / 1,9:30 AM / 2,1:05 PM");
    for (String cells :
        List.of(
            "20210104,1 / 20210215,2",
            "1609718400,1 / 1613347200,2",
            "1609718400000,1 / 1613347200000,2")) {
      assertContains(assertCount(2, "v:*", "day,v / " + cells), "--type day=time");
      assertCount(1, "day:2021-01", "day,v / " + cells, "--type", "day=time");
    }
  }

  @Test
  public void anEmptyColumnTakesItsTypeFromAnAppend() throws IOException {
    for (String none : List.of("", "-")) {
      assertCount(0, "score:[5 TO 30]", "id,score / 1," + none + " / 2,");
      bang("index", file("id,score\n3,9\n4,100\n5,25\n"), "--append", "--out", folder).ok();
      assertEquals(2, count(folder, "score:[5 TO 30]"));
      assertEquals(
          "id\n3\n5\n4\n1\n2\n", bang("query", folder, "--sort", "score", "--select", "id").ok());
    }
  }

  @Test
  public void rowsThatAreShortOrNoData() throws IOException {
    assertContains(
        assertCount(3, "a:[1 TO 9]", "id,a,b / 1,5,6 / 2,7 / 3,1,2"), "1 row had too few cells");
    assertCount(1, "town:Graz", "name,town / x,Graz / y,Linz");
    String rows = "site,depth,flow / ,m,m3/s / a,4,1.5 / b,12,2 / Total,16,3.5";
    assertContains(
        assertCount(1, "depth:>5", rows),
        "Line 2",
        "as units",
        "Line 5",
        "as totals",
        "--keep-all-rows");
    assertCount(4, "*:*", rows, "--keep-all-rows");
    assertCount(2, "*:*", "film,year / Alien,1979 / Total Recall,1990");
  }

  @Test
  public void jsonArraysAndGeoJson() throws IOException {
    assertCount(1, "v:>1", "[{\"id\":1,\"v\":NaN}, / {\"id\":2,\"v\":2.5}]");
    assertCount(2, "*:*", "{\"count\":2,\"data\":[{\"a\":1},{\"a\":2}]}");
    String point =
        "{\"type\":\"Feature\",\"properties\":{\"m\":%s},\"geometry\":{\"type\":\"Point\",\"coordinates\":[16.4,%s]}}";
    assertCount(
        2,
        "*:*",
        "{\"type\":\"FeatureCollection\",\"n\":2,\"features\":["
            + point.formatted(1, 48.2)
            + ","
            + point.formatted(2, 10)
            + "]}");
    assertEquals(1, count(folder, "geo:[48,16 TO 49,17]"));
    String collection = bang("query", folder, "--format", "geojson").ok();
    assertCount(1, "m:2 AND latitude:10", collection);
  }

  @Test
  public void jsonIsPrintedAsItCame() throws IOException {
    String line = "{\"a\":{\"b\":2},\"tags\":[1,2],\"ok\":true}";
    assertCount(1, "a.b:2", line);
    assertEquals(line + "\n", bang("query", folder, "--format", "jsonl").ok());
  }

  @Test
  public void severalFilesGoIntoOneIndex() throws IOException {
    folder = newPath();
    bang(
            "index",
            file("a,b\n1,2\n"),
            file("b;A;c\n3;4;x\n"),
            file("{\"a\":5.5}\n"),
            "--out",
            folder)
        .ok();
    assertEquals("a,b,c\n1,2,\n4,3,x\n5.5,,\n", bang("query", folder).ok());
  }

  @Test
  public void otherFormatsAreNamed() throws IOException {
    Path parquet = Files.write(newPath(), new byte[] {'P', 'A', 'R', '1', 0x15, 4, 0, -1});
    bang("index", parquet, "--out", newPath()).refused("Parquet");
  }
}
