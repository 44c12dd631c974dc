package org.bangfile.cli;

import static java.util.stream.Collectors.joining;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.Test;

public class QueryCommandTest extends CommandTestCase {
  private static final List<String> COLUMNS = List.of("whole", "quarters", "when");

  /** A row as one small number a column, which {@link #spell} turns into the cell. */
  private record Sample(int id, List<Integer> values) {
    String line() {
      return IntStream.range(0, values.size())
          .mapToObj(i -> values.get(i) == null ? "" : spell(i, values.get(i)))
          .collect(joining(",", id + ",", "\n"));
    }
  }

  private record Condition(String text, Predicate<Sample> test) {}

  @Test
  public void randomFiltersAgreeWithBruteForce() throws IOException {
    long seed = Long.getLong("bang.seed", new Random().nextLong());
    Random random = new Random(seed);
    List<Sample> samples = IntStream.range(0, 4000).mapToObj(id -> sample(id, random)).toList();
    String header = "id," + String.join(",", COLUMNS) + "\n";
    Path index =
        index(
            header + samples.stream().map(Sample::line).collect(joining()), "when,whole,quarters");

    for (int round = 0; round < 150; round++) {
      List<Condition> conditions =
          IntStream.rangeClosed(0, random.nextInt(3)).mapToObj(i -> condition(random)).toList();
      String filter = conditions.stream().map(Condition::text).collect(joining(" AND "));
      List<String> expected =
          samples.stream()
              .filter(sample -> conditions.stream().allMatch(c -> c.test().test(sample)))
              .map(Sample::line)
              .toList();
      String context = "-Dbang.seed=" + seed + ": " + filter;
      assertEquals(context, header + String.join("", expected), bang("query", index, filter).ok());
      assertEquals(context, expected.size(), count(index, filter));
    }
  }

  private static Sample sample(int id, Random random) {
    List<Integer> values = new ArrayList<>();
    for (int i = 0; i < COLUMNS.size(); i++) {
      values.add(random.nextInt(10) == 0 ? null : Integer.valueOf(random.nextInt(-20, 20)));
    }
    return new Sample(id, values);
  }

  private static String spell(int column, int value) {
    return switch (column) {
      case 0 -> Integer.toString(value);
      case 1 -> Double.toString(value / 4.0);
      default -> Instant.ofEpochMilli(value * 12_345_678L).toString();
    };
  }

  private static Condition condition(Random random) {
    int column = random.nextInt(COLUMNS.size());
    int low = random.nextInt(-22, 15);
    if (random.nextInt(4) == 0) {
      return new Condition(
          COLUMNS.get(column) + ":" + spell(column, low),
          sample -> Integer.valueOf(low).equals(sample.values().get(column)));
    }
    int high = low + random.nextInt(-2, 25);
    boolean openLow = random.nextInt(5) == 0;
    boolean openHigh = random.nextInt(5) == 0;
    boolean withLow = random.nextBoolean();
    boolean withHigh = random.nextBoolean();
    return new Condition(
        "%s:%s%s TO %s%s"
            .formatted(
                COLUMNS.get(column),
                withLow ? "[" : "{",
                openLow ? "*" : spell(column, low),
                openHigh ? "*" : spell(column, high),
                withHigh ? "]" : "}"),
        sample -> {
          Integer value = sample.values().get(column);
          return value != null
              && (openLow || value > low || (withLow && value == low))
              && (openHigh || value < high || (withHigh && value == high));
        });
  }

  @Test
  public void boundsBetweenAndBeyondIntegersAreExact() throws IOException {
    Path index = index("a,b\n-2,0\n2,0\n3,0\n9223372036854775807,0\n,0\n", "a,b");
    assertEquals(0, count(index, "a:2.5"));
    assertEquals(1, count(index, "a:2.0"));
    assertEquals(1, count(index, "a:[-1.5 TO 2.5]"));
    assertEquals(3, count(index, "a:{-2.5 TO 3.5}"));
    assertEquals(4, count(index, "a:[-1e30 TO 1e30]"));
    assertEquals(0, count(index, "a:{9223372036854775807 TO *]"));
    assertEquals(0, count(index, "a:-9223372036854775808"));
    assertEquals(5, count(index, "b:0"));
  }

  @Test
  public void decimalsCompareAsNumbers() throws IOException {
    Path index = index("a,b\n-0.0,0\n0,0\n0.1,0\n1E-1,0\n9007199254740992,0\n", "a,b");
    assertEquals(2, count(index, "a:0"));
    assertEquals(0, count(index, "a:[* TO 0}"));
    assertEquals(2, count(index, "a:.10"));
    assertEquals(0, count(index, "a:9007199254740993"));
    assertEquals(5, count(index, "a:[-1e999 TO 9007199254740993}"));
  }

  @Test
  public void aDateIsAWholeDayInUtc() throws IOException {
    Path index =
        index(
            """
            t,b
            2024-1-30,0
            2024-01-31 23:59:59.999999999,0
            2024-02-01T00:30:00+01:00,0
            2024-02-01T00:00Z,0
            """,
            "t,b");
    assertEquals(2, count(index, "t:2024-01-31"));
    assertEquals(3, count(index, "t:[* TO 2024-01-31]"));
    assertEquals(1, count(index, "t:[0001-01-01 TO 2024-01-31}"));
    assertEquals(1, count(index, "t:{2024-01-31 TO 9999-12-31]"));
    assertEquals(1, count(index, "t:2024-01-31T18:30-05:00"));
    assertEquals(1, count(index, "t:{\"2024-01-31 23:59:59.999999998\" TO 2024-02-01}"));
  }

  @Test
  public void takesOtherSpellingsOfAnd() throws IOException {
    Path index = index("Mass (g),b\n1,-2\n1,3\n2,-2\n", "mass (g),b");
    assertEquals(1, count(index, "+Mass\\ \\(g\\):1 +b:-2"));
    assertEquals(2, count(index, "(B: -2 && (*:*))"));
    assertEquals(1, count(index, "b:([0 TO *] AND [* TO 5])"));
  }

  @Test
  public void oneDimensionWorks() throws IOException {
    assertEquals(2, count(index("a\n1\n2\n3\n", "a"), "a:[2 TO *]"));
  }

  @Test
  public void refusesWhatHasNoMeaningInAFilter() throws IOException {
    Path index = index("a,b,name\n1,2,x\n", "a,b");
    String[][] refusals = {
      {"a:1*", "wildcard"},
      {"a:1?", "wildcard"},
      {"a:1~", "fuzzy"},
      {"a:\"1\"~2", "proximity"},
      {"a:/1/", "regular expression"},
      {"a:1^2", "boost"},
      {"a:>x", "holds numbers"},
      {"a:2024-01-31", "holds numbers"},
      {"7", "needs a column"},
      {"c:1", "\"a\", \"b\", \"name\""},
      {"a:[1 to 5]", "cannot parse"},
      {"", "cannot parse"},
    };
    for (String[] refusal : refusals) {
      bang("query", index, refusal[0]).refused(refusal[1]);
    }
  }

  @Test
  public void textStaysTextInASpreadsheet() throws IOException {
    String table = "a,b,=c\n-1,+2.5,=1+1\n-1e3,2,-2+3\n0,0,@home\n";
    Path index = index(table, "a,b");
    assertEquals(
        "a,b,'=c\n-1,+2.5,'=1+1\n-1e3,2,'-2+3\n0,0,'@home\n", bang("query", index, "*:*").ok());
    assertEquals(table, bang("query", index, "*:*", "--verbatim").ok());
  }

  @Test
  public void aMissingIndexIsNotCreated() throws IOException {
    Path absent = newPath();
    bang("query", absent, "a:1").refused("no folder");
    assertFalse(Files.exists(absent));
    bang("query", Files.createDirectory(absent), "a:1").refused("no Lucene index");
  }

  @Test
  public void aClosedPipeEndsQuietly() throws IOException {
    Writer closed =
        new StringWriter() {
          @Override
          public void flush() {
            throw new UncheckedIOException(new IOException("Broken pipe"));
          }
        };
    StringWriter err = new StringWriter();
    String index = index("a,b\n1,2\n", "a,b").toString();
    assertEquals(
        141,
        Bang.run(
            InputStream.nullInputStream(), closed, new PrintWriter(err), "query", index, "a:1"));
    assertEquals("", err.toString());
  }
}
