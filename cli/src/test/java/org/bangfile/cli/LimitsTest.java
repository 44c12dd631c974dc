package org.bangfile.cli;

import static java.util.stream.Collectors.joining;
import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.Test;

/** Past each limit comes a refusal, in a JVM whose heap is smaller than the input. */
public class LimitsTest extends CommandTestCase {
  private static final int HEAP_MB = 64;

  private Outcome inSmallHeap(Object... arguments) throws Exception {
    ProcessBuilder builder = java(Bang.class, "-Xmx" + HEAP_MB + "m");
    Arrays.stream(arguments).forEach(argument -> builder.command().add(argument.toString()));
    return finish(builder);
  }

  private Outcome indexWithEndless(String start, String piece) throws Exception {
    Path file = newPath();
    String megabyte = piece.repeat((1 << 20) / piece.length());
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(start);
      for (int i = 0; i <= HEAP_MB; i++) {
        out.write(megabyte);
      }
    }
    Outcome outcome = inSmallHeap("index", file, "--out", newPath());
    Files.delete(file);
    return outcome;
  }

  private static String times(int count, String separator, IntFunction<String> piece) {
    return IntStream.range(0, count).mapToObj(piece).collect(joining(separator));
  }

  @Test
  public void longRows() throws Exception {
    String tooLong = "a row can have up to 4,000,000 characters";
    indexWithEndless("a,b\n1,2\n3,", "x").refused("line 3", tooLong);
    indexWithEndless("a,b\n1,\"", "2,3\n").refused("line 2", tooLong, "quote");
    indexWithEndless("{\"a\":1}\n{\"a\":\"", "x").refused("line 2", tooLong);
    indexWithEndless("", "x").refused("the first line can have up to 1,000,000 characters");
  }

  @Test
  public void aRowAtTheLimit() throws IOException {
    assertEquals(1, count(index("a,b,c\n1,2," + "x".repeat(3_999_990) + "\n", "a,b"), "a:1"));
  }

  @Test
  public void longTextsWithTheSameStart() throws IOException {
    String start = "€".repeat(10_922);
    String[] texts = {start.substring(1), start, start + "a", start + "b"};
    Path index = index("a,t\n" + times(texts.length, "\n", i -> i + "," + texts[i]), "a");
    for (int i = 0; i < texts.length; i++) {
      assertEquals("a,t\n" + i + "," + texts[i] + "\n", bang("query", index, "t:" + texts[i]).ok());
    }
    assertEquals(0, count(index, "t:" + start + "c"));
    assertEquals(texts.length, count(index, "t:€€*"));
    assertEquals(texts.length, count(index, "t:*"));
  }

  @Test
  public void aHeapThatIsTooSmall() throws Exception {
    ProcessBuilder builder = java(Bang.class, "-Xmx8m");
    Path table = file("a,b\n1," + "x".repeat(3_999_990) + "\n");
    builder.command().addAll(List.of("index", table.toString(), "--out", newPath().toString()));
    finish(builder).refused("out of memory", "BANG_JAVA_OPTS");
  }

  @Test
  public void manyColumns() throws Exception {
    String tooMany = "up to 10,000 columns";
    indexWithEndless("a,b\n1,2\n", "1,").refused("line 3", tooMany);
    Path header = file(times(10_001, ",", i -> "c" + i) + "\n");
    inSmallHeap("index", header, "--out", newPath()).refused("line 1", tooMany);
    Path keys = file(times(10_001, "\n", i -> "{\"k" + i + "\":1}"));
    inSmallHeap("index", keys, "--out", newPath()).refused("10,000 different keys");
  }

  @Test
  public void deepAndWideFilters() throws Exception {
    Path index = index("a,b\n1,2\n", "a,b");
    inSmallHeap("query", index, "(".repeat(50_000) + "a:1").refused("up to 100 deep");
    inSmallHeap("query", index, "{\"bool\":{\"must\":".repeat(5000)).refused("up to 255 deep");
    String tooMany = "up to 1,024 conditions";
    inSmallHeap("query", index, times(9000, " OR ", i -> "a:" + i)).refused(tooMany);
    String terms = "{\"terms\":{\"a\":[" + times(20_000, ",", Integer::toString) + "]}}";
    inSmallHeap("query", index, terms).refused(tooMany);
  }
}
