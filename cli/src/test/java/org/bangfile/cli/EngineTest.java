package org.bangfile.cli;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.Test;

public class EngineTest extends CommandTestCase {
  private static final List<String> ENGINES = List.of("bang", "grid", "multilevel-grid", "mdeh");

  private Path table() throws IOException {
    Random random = new Random(7);
    StringBuilder csv = new StringBuilder("x,y,name\n");
    for (int row = 0; row < 4000; row++) {
      String x = row % 50 == 0 ? "NA" : Double.toString(random.nextInt(-300, 900) / 8.0);
      csv.append(x + "," + random.nextInt(100, 190) + ",row " + row + "\n");
    }
    return file(csv.toString());
  }

  @Test
  public void everyEngineGivesTheRowsOfTheCodec() throws IOException {
    Path table = table();
    Path lucene = newPath();
    bang("index", table, "--dims", "x,y", "--out", lucene).ok();
    for (String engine : ENGINES) {
      Path index = newPath();
      bang("index", table, "--dims", "x,y", "--out", index, "--engine", engine).ok();
      for (String filter :
          List.of(
              "x:[-5 TO 20.5] AND y:{120 TO *]",
              "x:0",
              "x:{-0.01 TO 0.01}",
              "x:[* TO -1000]",
              "x:*",
              "y:150",
              "y:[* TO 7]",
              "*:*")) {
        assertEquals(filter, bang("query", lucene, filter).ok(), bang("query", index, filter).ok());
        assertEquals(count(lucene, filter), count(index, filter));
      }
      Path picture = newPath();
      assertContains(bang("inspect", index, "--svg", picture).ok(), engine + " engine", "4,000");
      assertContains(Files.readString(picture), "4,000 points in", "slots in use");
    }
  }

  @Test
  public void overwritingLeavesOnlyTheNewFile() throws IOException {
    Path table = table();
    Path index = newPath();
    for (String engine : List.of("grid", "bang", "lucene")) {
      bang("index", table, "--dims", "x,y", "--out", index, "--engine", engine, "--overwrite").ok();
      assertEquals(4000, count(index, "y:*"));
      assertEquals(engine.equals("lucene") ? 0 : 1, engineFiles(index).size());
    }
  }

  @Test
  public void aRefusalKeepsTheOldIndex() throws IOException {
    Path index = newPath();
    bang("index", table(), "--dims", "x,y", "--out", index, "--engine", "bang").ok();
    StringBuilder diagonal = new StringBuilder("a,b,c,d,e,f,g,h\n");
    for (int row = 0; row < 5000; row++) {
      diagonal.append((row + ",").repeat(7) + row + "\n");
    }
    Path table = file(diagonal.toString());
    bang(
            "index",
            table,
            "--dims",
            "a,b,c,d,e,f,g,h",
            "--out",
            index,
            "--engine",
            "mdeh",
            "--overwrite")
        .refused("too skewed");
    assertEquals(4000, count(index, "y:*"));
    assertEquals(1, engineFiles(index).size());
  }

  @Test
  public void aDamagedFileIsNamed() throws IOException {
    Path index = newPath();
    bang("index", table(), "--dims", "x,y", "--out", index, "--engine", "grid").ok();
    Files.writeString(engineFiles(index).getFirst(), "something else");
    bang("query", index, "y:150").refused("points-1.bang is not a Bangfile file");
  }

  private static List<Path> engineFiles(Path index) throws IOException {
    try (Stream<Path> files = Files.list(index)) {
      return files.filter(file -> file.toString().endsWith(".bang")).toList();
    }
  }
}
