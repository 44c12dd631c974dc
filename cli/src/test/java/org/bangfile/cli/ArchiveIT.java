package org.bangfile.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.Before;
import org.junit.Test;

/** The archive, unpacked elsewhere and run from a third folder, with a Maven that only fails. */
public class ArchiveIT extends CommandTestCase {
  private Path work;
  private Path script;

  @Before
  public void unpack() throws Exception {
    Path archive = Path.of(System.getProperty("bangfile.archive"));
    Path home = temporary.newFolder("my tools").toPath();
    ProcessBuilder tar = new ProcessBuilder("tar", "xzf", archive.toString());
    finish(tar.directory(home.toFile())).ok();
    script = home.resolve(archive.getFileName().toString().replace(".tar.gz", "/bang"));
    work = temporary.newFolder("work").toPath();
    assertTrue(Files.writeString(work.resolve("mvn"), "exit 1").toFile().setExecutable(true));
  }

  private Outcome run(String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(script.toString()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(work.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("PATH", work + ":" + System.getenv("PATH"));
    return finish(builder);
  }

  @Test
  public void itIndexesConvertsAndChecks() throws Exception {
    Files.writeString(work.resolve("t.csv"), "a,b\n1,2\n3,4\n");
    run("index", "t.csv", "--out", "t").ok();
    run("convert", "t", "--to", "stock").ok();
    assertContains(run("check", "t").ok(), "Lucene104", "commit: ok");
    assertEquals("a,b\n3,4\n", run("query", "t", "a:3 AND b:4").ok());
    run("bench").refused("not in this archive");
  }

  @Test
  public void theDemoHasItsData() throws Exception {
    assertContains(run("demo", "--seconds", "0").ok(), "partial match");
    assertTrue(Files.exists(work.resolve("cities.svg")));
  }
}
