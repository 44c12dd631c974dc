package org.bangfile.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.Before;
import org.junit.Test;

/** No command deletes or overwrites a user's file, or calls it damage. */
public class ForeignFilesTest extends CommandTestCase {
  private static final String TABLE = "a,b\n1,2\n3,4\n";

  private final Map<String, String> foreign = new TreeMap<>();
  private Path index;

  @Before
  public void createIndex() throws IOException {
    index = index(TABLE, "a,b");
    for (String name :
        List.of(
            "_notes.txt",
            "_2.si",
            "_my_notes_1.tmp",
            "segments.txt",
            "segments_2",
            "pending_segments_x",
            "points-1.bang")) {
      foreign.put(name, "BANGFILE notes");
    }
    for (String name : List.of("_todo.txt", "_3.bak", "segments_new", "pending_segments_old")) {
      foreign.put(name, "");
    }
    Map<String, String> own = contentsOfIndex();
    for (String name : List.of("_0.bak", "_5_copy.cfs", "_old.si")) {
      foreign.put(name, own.get("_1.si"));
    }
    foreign.put("segments_backup", own.get("segments_1"));
  }

  private void plant(String name) throws IOException {
    Files.writeString(index.resolve(name), foreign.get(name), ISO_8859_1);
  }

  private Map<String, String> contentsOfIndex() throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.list(index)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(file.getFileName().toString(), Files.readString(file, ISO_8859_1));
      }
    }
    return contents;
  }

  @Test
  public void checkInspectAndConvertPassOverThem() throws IOException {
    for (String name : foreign.keySet()) {
      plant(name);
    }
    Files.createDirectory(index.resolve("segments_old"));
    Map<String, String> before = contentsOfIndex();
    String report = bang("check", index).ok();
    assertContains(report, "commit: ok", "segments.txt: skipped", "segments_backup: skipped");
    assertFalse(report, report.contains("DAMAGED"));
    assertContains(bang("inspect", index).ok(), "a,b");
    bang("check", index.resolve("_notes.txt")).refused("is not a Bangfile file");
    assertEquals(before, contentsOfIndex());

    for (String target : List.of("stock", "bang")) {
      assertContains(bang("convert", index, "--to", target).err(), "Converted 1 of 1");
      assertTrue(contentsOfIndex().entrySet().containsAll(foreign.entrySet()));
      assertEquals(TABLE, bang("query", index, "*:*").ok());
    }
  }

  @Test
  public void indexRefusesAFolderWithAnyOfThem() throws IOException {
    for (String name : foreign.keySet()) {
      plant(name);
      Map<String, String> before = contentsOfIndex();
      for (String flag : List.of("--append", "--overwrite")) {
        bang("index", file(TABLE), "--out", index, flag).refused("holds other files", name);
      }
      assertEquals(before, contentsOfIndex());
      Files.delete(index.resolve(name));
    }
  }

  @Test
  public void aPictureReplacesOnlyAPicture() throws IOException {
    Files.writeString(index.resolve("logo.svg"), "<svg xmlns=\"http://www.w3.org/2000/svg\"/>");
    Files.createSymbolicLink(index.resolve("link.svg"), index.resolve("segments_1"));
    Map<String, String> before = contentsOfIndex();
    for (String name : before.keySet()) {
      bang("inspect", index, "--svg", index.resolve(name)).refused(name, "is not a picture");
    }
    bang("inspect", index, "--svg", index).refused("is not a picture");
    bang("inspect", index, "--svg", index.resolve("segments.svg")).refused("for a commit");
    bang("demo", "--svg", index.resolve("logo.svg")).refused("is not a picture");
    assertEquals(before, contentsOfIndex());

    Path home = Path.of(System.getProperty("bangfile.home"));
    Path picture = Files.copy(home.resolve("docs/images/cities.svg"), newPath());
    bang("inspect", index, "--svg", picture).ok();
    assertContains(Files.readString(picture), "2 points");
    bang("inspect", index("a,b\n1,2\n3,4\n5,6\n", "a,b"), "--svg", picture).ok();
    assertContains(Files.readString(picture), "3 points");
  }
}
