package org.bangfile.bench.papers;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import picocli.CommandLine;

public class PapersCommandTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void uniformKeysGiveTheFiguresOfTheThesis() throws Exception {
    Path chart = folder.getRoot().toPath().resolve("new/charts.svg");
    StringWriter out = new StringWriter();
    CommandLine command = new CommandLine(new PapersCommand()).setOut(new PrintWriter(out));
    assertEquals(0, command.execute("--svg", chart.toString()));
    assertTrue(Files.readString(chart).contains("<polyline"));

    List<String> table = out.toString().lines().takeWhile(line -> !line.isEmpty()).toList();
    assertTrue(table.getFirst(), table.getFirst().contains("file 1, uniform"));
    assertEquals(14, table.size());
    for (int engine = 0; engine < 2; engine++) {
      assertEquals(figure(table.get(2), 2, engine), figure(table.get(2), 3, engine), 3);
      // Boxes meet as many buckets as in the thesis, whose directory had more pages.
      for (String row : table.subList(9, 14)) {
        assertEquals(row, 1, figure(row, 3, engine) / figure(row, 2, engine), 0.15);
      }
    }
  }

  private static double figure(String row, int column, int engine) {
    return Arrays.stream(row.split("\\|", -1)[column].split("/", -1))
        .mapToDouble(Double::parseDouble)
        .toArray()[engine];
  }
}
