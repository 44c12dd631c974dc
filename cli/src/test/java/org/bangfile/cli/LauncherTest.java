package org.bangfile.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.bangfile.cli.CommandTestCase.Outcome;
import org.junit.Before;
import org.junit.Test;

/** Runs a copy of the script in an empty project, with a JDK and a Maven that only report. */
public class LauncherTest extends CommandTestCase {
  private Path root;
  private Path project;

  @Before
  public void layOutProject() throws IOException {
    assumeTrue("the script needs bash", Files.isExecutable(Path.of("/bin/bash")));
    root = temporary.getRoot().toPath().toRealPath();
    project = root.resolve("my project");
    for (String module : List.of("", "lucene-plugin", "cli", "benchmarks")) {
      Files.createDirectories(project.resolve(module).resolve("src/main"));
      Files.createFile(project.resolve(module).resolve("pom.xml"));
    }
    Files.createFile(project.resolve("src/pom.xml"));
    Path script = Path.of(System.getProperty("bangfile.home"), "bang");
    executable(project.resolve("bang"), Files.readString(script));
    Files.createSymbolicLink(root.resolve("link"), Path.of("my project/bang"));

    executable(root.resolve("jdk/bin/javac"), "");
    executable(
        root.resolve("jdk/bin/java"),
        """
        #!/bin/sh
        echo 'WARNING: Using incubator modules: jdk.incubator.vector' >&2
        echo 'a message' >&2
        printf '%s\\n' "$@"
        exit 3
        """);
    Files.writeString(root.resolve("jdk/release"), "JAVA_VERSION=\"21.0.4\"\n");
    executable(
        root.resolve("bin/mvn"),
        """
        #!/bin/sh
        while [ "$1" != -pl ]; do shift; done
        mkdir -p "$2/target/lib" && touch "$2/target/bangfile-$2.jar"
        """);
  }

  @Test
  public void startsTheJvmThroughALink() throws Exception {
    Outcome outcome = launch("query", "a:[1 TO *]");
    assertEquals(3, outcome.exit());
    assertEquals("Building cli...\na message\n", outcome.err());
    assertContains(
        outcome.out(),
        "jdk.incubator.vector\n",
        "-Dbangfile.home=" + project + "\n",
        "-Xmx1g\n-Dx=y\n",
        "org.bangfile.cli.Bang\nquery\na:[1 TO *]\n");
  }

  @Test
  public void removesWhatTheJvmLeftBehind() throws Exception {
    executable(
        root.resolve("jdk/bin/java"),
        """
        #!/bin/sh
        for word; do
          case $word in -Djava.io.tmpdir=*) left=${word#*=}/left ;; esac
        done
        mkdir "$left" && printf '%s' "$left"
        """);
    assertFalse(Files.exists(Path.of(launch("demo").ok())));
  }

  @Test
  public void theJvmEndsWhenTheScriptIsKilled() throws Exception {
    executable(root.resolve("jdk/bin/java"), "#!/bin/sh\necho $$\nexec sleep 600\n");
    Process script = launcher("demo").start();
    long jvm = Long.parseLong(script.inputReader(UTF_8).readLine());
    script.destroyForcibly();
    ProcessHandle.of(jvm)
        .ifPresent(handle -> handle.onExit().orTimeout(1, TimeUnit.MINUTES).join());
    assertFalse(ProcessHandle.of(jvm).isPresent());
  }

  @Test
  public void aQueryKeepsItsClassesForTheNext() throws Exception {

    executable(
        root.resolve("jdk/bin/java"),
"""
#!/bin/sh
for word; do case $word in -XX:Dump*|-XX:SharedArchiveFile=*.jsa.*) sleep 1; echo classes > "${word#*=}" ;; esac done
echo "$@"
""");
    ProcessBuilder query = launcher("query");
    query.environment().remove("BANG_JAVA_OPTS");
    query.environment().put("HOME", root.toString());
    assertContains(finish(query).ok(), "-XX:DumpLoadedClassList");
    assertContains(finish(query).ok(), "-XX:SharedArchiveFile=" + root.resolve(".cache/bangfile"));
  }

  @Test
  public void benchHasItsOwnModule() throws Exception {
    Outcome outcome = launch("bench", "--help");
    assertContains(outcome.err(), "Building benchmarks");
    assertContains(
        outcome.out(), "benchmarks/target/lib/*\norg.bangfile.bench.BenchCommand\n--help");
  }

  @Test
  public void buildsOnlyWhenStale() throws Exception {
    launch();
    assertEquals("a message\n", launch().err());
    Files.setLastModifiedTime(
        project.resolve("cli/target/bangfile-cli.jar"), FileTime.fromMillis(0));
    assertContains(launch().err(), "Building cli");
  }

  @Test
  public void showsAFailedBuild() throws Exception {
    executable(root.resolve("bin/mvn"), "#!/bin/sh\necho 'cannot compile'; exit 1\n");
    launch().refused("cannot compile", "the build failed");
  }

  private Outcome launch(String... arguments) throws IOException, InterruptedException {
    return finish(launcher(arguments));
  }

  private ProcessBuilder launcher(String... arguments) {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(Stream.of("./link"), Stream.of(arguments)).toList());
    builder.directory(root.toFile()).environment().clear();
    builder.environment().put("JAVA_HOME", root.resolve("jdk").toString());
    builder.environment().put("PATH", root.resolve("bin") + ":" + System.getenv("PATH"));
    builder.environment().put("BANG_JAVA_OPTS", "-Xmx1g -Dx=y");
    return builder;
  }

  private static void executable(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
  }
}
