package org.bangfile.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.bangfile.cli.CommandTestCase.Outcome;
import org.junit.Test;

public class IndexCommandTest extends CommandTestCase {
  private static final String TABLE =
      "a,b,name\n1,2.5,Zürich\n-3,4,\"two\nlines, \"\"quoted\"\"\"\n";

  @Test
  public void readsEveryMarkedEncoding() throws IOException {
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      byte[] bytes = ("\uFEFF" + TABLE).getBytes(Charset.forName(charset));
      assertEquals(charset, TABLE, roundTrip(bytes));
      assertEquals(charset, TABLE, roundTrip(gzip(bytes)));
    }
  }

  @Test
  public void readsUnmarkedEncodings() throws IOException {
    assertEquals(TABLE, roundTrip(TABLE.getBytes(ISO_8859_1)));
    assertEquals(TABLE, roundTrip(TABLE.getBytes(UTF_16LE)));
  }

  @Test
  public void appendsAllRowsOrNone() throws IOException {
    Path index = index("a,b\n1,2\n", "a,b");
    bang("index", file("B,a\n4,3\n"), "--out", index, "--append").ok();
    bang("index", file("a,b\n5,6\nx,8\n"), "--out", index, "--append").refused("line 3");
    assertEquals("a,b\n1,2\n3,4\n", bang("query", index, "*:*").ok());
  }

  @Test
  public void appendingSaysWhatTheIndexKeeps() throws IOException {
    Path index = index("a,b,t\n1,2,2024-01-31\n", "a,b");
    bang("index", file("a,b\n1.5,2\n"), "--out", index, "--append")
        .refused("a column of 64-bit integers");
    bang("index", file("a,b,t\n1,2,2024-01-31T00:00:00.123456789\n"), "--out", index, "--append")
        .refused("a column of microseconds");
    bang("index", file("a,b\n1,2\n"), "--out", index, "--append", "--geo", "a,b")
        .refused("without --geo");
  }

  @Test
  public void skipsBadRowsWhenAskedAndCountsThem() throws IOException {
    Path index = newPath();
    Path csv = file("a,b\n1,2\n3,x\n4,5,6\n5,6\n7,8\n");
    Outcome outcome = bang("index", csv, "--dims", "a,b", "--out", index, "--skip-bad-rows");
    outcome.ok();
    assertContains(outcome.err(), "Skipped 2 rows", "line 3", "line 4");
    assertEquals("a,b\n1,2\n5,6\n7,8\n", bang("query", index, "*:*").ok());
  }

  @Test
  public void progressStaysOnOneLineOfANarrowTerminal() throws Exception {
    ProcessBuilder builder = java(Bang.class, "-Dbangfile.columns=40");
    builder
        .command()
        .addAll(List.of("index", file(TABLE).toString(), "--out", newPath().toString()));
    String err = finish(builder).err();
    assertContains(err, "\rIndexing 100%", "\r" + " ".repeat(39) + "\rRead ");
    Pattern.compile("\r([^\r]*%[^\r]*)")
        .matcher(err)
        .results()
        .forEach(bar -> assertTrue(bar.group(1), bar.group(1).matches(".{1,39}")));
  }

  @Test
  public void readsGzippedStandardInput() throws IOException {
    Path index = newPath();
    pipe(gzip(TABLE.getBytes(UTF_8)), "index", "-", "--out", index).ok();
    assertEquals(TABLE, bang("query", index, "*:*").ok());
  }

  @Test
  public void ignoresBlankRowsLineEndsAndTheSpellingOfTheHeader() throws IOException {
    assertEquals("A,b\n1,2\n3,4\n", roundTrip("\r\n A , b\r\n1,2\r,\r\n\r\n3,4".getBytes(UTF_8)));
  }

  @Test
  public void reportsTypesAndMissingValues() throws IOException {
    Path csv = file("a,b,c\n1,1,2024-01-31\nNA,0.5,\n,2,2024-02-01 10:00\n");
    Outcome outcome = bang("index", csv, "--dims", "a,b,c", "--out", newPath());
    assertEquals("", outcome.ok());
    assertContains(
        outcome.err(), "3 rows", "a: integer, no value in 2 rows", "b: decimal", "c: time");
  }

  @Test
  public void lateDecimalDecidesTheType() throws IOException {
    Path index = index("a,b\n" + "1,0\n".repeat(20_000) + "1.5,0\n", "a,b");
    assertEquals(20_000, count(index, "a:1"));
    assertEquals(1, count(index, "a:{1 TO 2}"));
  }

  @Test
  public void longIntegersKeepEveryDigit() throws IOException {
    Path index = index("a,b\n9007199254740992,0\n9007199254740993,0\n", "a,b");
    assertEquals("a,b\n9007199254740993,0\n", bang("query", index, "a:9007199254740993").ok());
    assertRejected("a,b\n9007199254740993,0\n0.5,0\n", "line 3", "losing a digit");
    assertRejected("a,b\n1,0\n123456789012345678901,0\n", "line 3", "losing a digit");
  }

  @Test
  public void badCellIsNamed() throws IOException {
    assertRejected("a,b,c\n1,2,\"x\ny\"\n3,oops,z\n", "line 4", "column \"b\"", "\"oops\"");
    assertRejected("a,b\n1,2\n1d,2\n", "\"1d\" is not a number");
    bang("index", file("a,b\nsoon,2\n"), "--dims", "a,b", "--engine", "grid", "--out", newPath())
        .refused("\"soon\" is neither a number");
    assertRejected("a,b\n1,2\n1e999,2\n", "\"1e999\" does not fit");
    assertRejected("a,b\n2023-02-28,2\n2023-02-29,2\n", "\"2023-02-29\" is not a date");
    assertRejected("a,b\n01/02/2024,2\n", "the day or the month first", "--date-order");
  }

  @Test
  public void badShapeIsNamed() throws IOException {

    assertRejected("a,b\n1,2,3\n", "line 2", "3 cells");
    assertRejected("a,b,c\n1,2,\"open\n3,4,x\n", "line 2", "never closed");
    assertRejected("a,b,c\n1,2,\"x\"y\n", "not valid CSV");
    assertRejected("sep=\"\na,b\n1,2\n3,4,5\n", "line 4", "3 cells");
    assertRejected("", "is empty");
    assertRejected("a,b\n", "no rows");
  }

  @Test
  public void badColumnsAreNamed() throws IOException {
    assertRejected("a,x,y\n1,2,3\n", "no column \"b\"", "\"a\", \"x\", \"y\"");
    assertRejected("a,b,b\n1,2,3\n", "2 columns are named \"b\"");
    bang("index", file(TABLE), "--dims", "a,A", "--out", newPath()).refused("twice");
    bang("index", file(TABLE), "--dims", "1,2,3,4,5,6,7,8,9", "--out", newPath()).refused("1 to 8");
  }

  @Test
  public void undecodableInputIsNamed() throws IOException {
    Path latin = Files.write(newPath(), TABLE.getBytes(ISO_8859_1));
    bang("index", latin, "--encoding", "UTF-8", "--out", newPath()).refused("line 2", "UTF-8");
    byte[] zipped = gzip(TABLE.getBytes(UTF_8));
    assertRejected(Arrays.copyOf(zipped, zipped.length - 12), "cut short");
    assertRejected(Arrays.copyOf(zipped, 4), "cut short");
    bang("index", newPath(), "--dims", "a,b", "--out", newPath()).refused("no such file");
  }

  @Test
  public void replacesAnIndexOnlyWhenAskedAndOnlyWithAGoodOne() throws IOException {
    Path index = index(TABLE, "a,b");
    Path other = file("a,b\n7,7\n");
    bang("index", other, "--dims", "a,b", "--out", index).refused("--overwrite");
    bang("index", file("a,b\n1,7\n2,7\nx,7\n"), "--dims", "a,b", "--out", index, "--overwrite")
        .refused("x");
    assertEquals(TABLE, bang("query", index, "*:*").ok());

    bang("index", other, "--dims", "a,b", "--out", index, "--overwrite").ok();
    assertEquals("a,b\n7,7\n", bang("query", index, "*:*").ok());
  }

  @Test
  public void neverTouchesOtherFiles() throws IOException {
    Path index = index(TABLE, "a,b");
    Path notes = Files.writeString(index.resolve("_notes.txt"), "mine");
    bang("index", file(TABLE), "--dims", "a,b", "--out", index, "--overwrite").refused("_notes");
    bang("index", file(TABLE), "--dims", "a,b", "--out", notes, "--overwrite").refused("is a file");
    assertEquals("mine", Files.readString(notes));

    Path foreign = emptyIndex(Map.of());
    bang("index", file(TABLE), "--dims", "a,b", "--out", foreign, "--overwrite").refused("another");
  }

  @Test
  public void clearsWhatAKilledRunLeft() throws IOException {
    Path index = index("a,b\n1,2\n", "a,b");
    List<Path> left =
        List.of(
            Files.copy(index.resolve("_1.fdt"), index.resolve("_7.fdt")),
            Files.createFile(index.resolve("_7.fdm")),
            Files.createFile(index.resolve("pending_segments_2")),
            Files.writeString(index.resolve("_keys_bang_0.tmp"), "some keys"));
    bang("index", file("a,b\n3,4\n"), "--out", index, "--append").ok();
    assertEquals("a,b\n1,2\n3,4\n", bang("query", index, "*:*").ok());
    assertEquals(List.of(), left.stream().filter(Files::exists).toList());
  }

  @Test
  public void queryNeedsASchemaOfAKnownVersion() throws IOException {
    bang("query", emptyIndex(Map.of()), "a:1").refused("not written by");
    bang("query", emptyIndex(Map.of("bang.version", "99")), "a:1").refused("version 99");
  }

  private Path emptyIndex(Map<String, String> commitData) throws IOException {
    Path folder = newPath();
    try (Directory directory = FSDirectory.open(folder);
        IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
      writer.setLiveCommitData(commitData.entrySet());
    }
    return folder;
  }

  private String roundTrip(byte[] csv) throws IOException {
    Path index = newPath();
    bang("index", Files.write(newPath(), csv), "--dims", "a,b", "--out", index).ok();
    return bang("query", index, "a:*").ok();
  }

  private void assertRejected(String csv, String... message) throws IOException {
    assertRejected(csv.getBytes(UTF_8), message);
  }

  private void assertRejected(byte[] csv, String... message) throws IOException {
    Path index = newPath();
    bang("index", Files.write(newPath(), csv), "--dims", "a,b", "--out", index).refused(message);
    assertFalse(Files.exists(index));
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write(bytes);
    }
    return zipped.toByteArray();
  }

  @Test
  public void appendingKeepsTheCompositesOfAConversion() throws IOException {
    String table = "a,b,c,d\n" + "1,2,3,4\n5,6,7,8\n".repeat(2100);
    Path index = index(table, "a,b");
    bang("convert", index, "--composite", "c,d").ok();
    bang("index", file(table), "--out", index, "--append").ok();
    String report = bang("inspect", index).ok();
    assertContains(report, "composite c,d");
    assertFalse(report, report.contains("left out"));
    assertEquals(4200, count(index, "c:3 AND d:4"));
  }

  @Test
  public void aFirstRunThatWasKilledLeavesTheFolderUsable() throws Exception {
    Path index = newPath();
    Path table = file("a,b\n" + "1,2\n".repeat(2_000_000));
    ProcessBuilder builder = java(Bang.class);
    builder.command().addAll(List.of("index", table.toString(), "--out", index.toString()));
    Process first = builder.redirectErrorStream(true).start();
    while (first.isAlive() && !Files.exists(index.resolve("_0.fdt"))) {
      Thread.sleep(10);
    }
    assertNotEquals(0, first.destroyForcibly().waitFor());
    Files.writeString(index.resolve(".DS_Store"), "Bud1");
    bang("index", file(TABLE), "--out", index).ok();
    assertEquals(TABLE, bang("query", index).ok());
    assertTrue(Files.exists(index.resolve(".DS_Store")));
  }
}
