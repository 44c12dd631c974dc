package org.bangfile.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.Test;

/** A table gives the same rows however it was saved. */
public class SpellingTest extends CommandTestCase {
  private static final String CLEAN =
      """
      price,day,name
      1234.5,2024-01-31,Köln
      -7,2024-02-01,Oslo
      ,2024-02-02,Rome
      """;

  @Test
  public void semicolonsWithDecimalCommas() throws IOException {
    String csv = "price;day;name\r\n1.234,5;31.01.2024;Köln\r\n-7;01.02.2024;Oslo\r\n";
    assertSame((csv + ";02.02.2024;Rome\r\n").getBytes(Charset.forName("windows-1252")));
  }

  @Test
  public void tabsUnderATitle() throws IOException {
    assertSame(
        """
        Sales

         Price \tDAY\tname
        1234.5\t31 Jan 2024\tKöln

         -7 \tFeb 1, 2024\tOslo
        NA\t2024/2/2\tRome
        """);
  }

  @Test
  public void thousandsAndMonthsFirst() throws IOException {
    assertSame("price,day,name\r\"1,234.5\",1/31/2024,Köln\r-7,2/1/2024,Oslo\rN/A,2/2/2024,Rome\r");
  }

  @Test
  public void jsonLines() throws IOException {
    assertSame(
        """
        {"price": 1234.5, "day": "2024-01-31", "name": "Köln"}
        {"name": "Oslo", "day": "2024-02-01", "price": -7}
        {"price": null, "day": "2024-02-02", "name": "Rome"}
        """);
  }

  @Test
  public void flagsSettleWhatIsAmbiguous() throws IOException {
    Path csv = file("day,n\n01/02/2024 00:30,-9999\n03/02/2024 12:00,5\n");
    Path index = indexWith(csv, "--date-order=dmy", "--zone=Europe/Paris", "--missing=-9999");
    assertEquals(1, count(index, "day:2024-01-31T23:30Z"));
    assertEquals(1, count(index, "n:*"));
    assertEquals(1, count(indexWith(csv, "--date-order=mdy"), "day:2024-03-02"));

    Path codes = file("1|007\n2|7\n");
    index = indexWith(codes, "--header-line=0", "--columns=n,code", "--type=code=text");
    assertEquals("n,code\n1,007\n", bang("query", index, "code:007").ok());
  }

  @Test
  public void noRowIsTakenForTheHeader() throws IOException {
    String labelled = ",price\napple,1.5\npear,2.5\n";
    assertEquals(labelled, bang("query", indexWith(file(labelled)), "*:*").ok());

    bang("index", file("1.5,2024-01-31\n2.5,2024-02-01\n"), "--out", newPath())
        .refused("line 1", "--header-line 0");
    bang("index", file("apple,1.5\npear,2.5\n"), "--columns=name,price", "--out", newPath())
        .refused("line 1", "--header-line 0");

    Path years = file("2023,2024\n1,2\n");
    assertEquals(1, count(indexWith(years, "--header-line=1"), "*:*"));
    assertEquals(1, count(indexWith(years, "--dims=2024"), "*:*"));
    assertEquals(1, count(indexWith(file("a,b\n1,2\n"), "--columns=x,y"), "x:1"));
  }

  @Test
  public void aCodePageOfAnotherScriptIsNotGuessed() throws IOException {
    String table = "n,name\n1,Москва\n";
    Path csv = Files.write(newPath(), table.getBytes(Charset.forName("windows-1251")));
    bang("index", csv, "--out", newPath()).refused("--encoding");
    assertEquals(table, bang("query", indexWith(csv, "--encoding=windows-1251"), "*:*").ok());
  }

  @Test
  public void aRepeatedKeyMakesABadRow() throws IOException {
    Path table =
        file(
            """
            {"a": 1, "b": {"a": 2}}
            {"a": 3, "a": 4}
            {"b.a": 5, "b": {"a": 6}}
            """);
    bang("index", table, "--out", newPath()).refused("line 2", "the key \"a\" twice");
    assertEquals("a,b.a\n1,2\n", bang("query", indexWith(table, "--skip-bad-rows"), "*:*").ok());
  }

  @Test
  public void aJsonNumberKeepsItsPoint() throws IOException {
    Path table = file("{\"mass\": 1.234, \"ids\": \"1,2\"}\n");
    assertEquals("mass,ids\n1.234,\"1,2\"\n", bang("query", indexWith(table), "*:*").ok());
    bang("index", table, "--decimal=comma", "--out", newPath()).refused("--decimal comma");
    assertEquals(1, count(indexWith(file("{\"n\": 7, \"mass\": \"1,5\"}\n")), "mass:1.5"));
  }

  @Test
  public void jsonLinesTakesNoFlagsOfCsv() throws IOException {
    for (String flag : List.of("--delimiter=;", "--header-line=1", "--columns=x")) {
      bang("index", file("{\"a\": 1}\n"), flag, "--out", newPath()).refused("takes no");
    }
  }

  @Test
  public void otherJsonIsNamed() throws IOException {
    bang("index", file("[\n [1, 2]\n]\n"), "--out", newPath()).refused("not one JSON object");
    bang("index", file("// a note\n{\"a\": 1}\n"), "--out", newPath()).refused("line 1", "JSON");
  }

  private Path indexWith(Path file, String... flags) {
    Path index = newPath();
    List<Object> arguments = new ArrayList<>(List.of("index", file, "--out", index));
    arguments.addAll(List.of(flags));
    bang(arguments.toArray()).ok();
    return index;
  }

  private void assertSame(String table) throws IOException {
    assertSame(table.getBytes(UTF_8));
  }

  private void assertSame(byte[] table) throws IOException {
    assertEquals(rows(indexWith(file(CLEAN))), rows(indexWith(Files.write(newPath(), table))));
  }

  /** Returns the rows without the header, whose letter case is kept. */
  private static List<String> rows(Path index) {
    assertEquals(1, count(index, "price:1234.5 AND day:2024-01-31 AND name:Köln"));
    return bang("query", index, "*:*").ok().lines().skip(1).toList();
  }
}
