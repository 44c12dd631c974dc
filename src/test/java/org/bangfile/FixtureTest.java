package org.bangfile;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.bangfile.file.Engine;
import org.bangfile.file.Hit;
import org.bangfile.file.PointFile;
import org.bangfile.internal.engine.Inspector;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Files of format version 1 open for good, with all their records, and can still be changed. */
public class FixtureTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  /** Writes a file of each engine to a folder. Those under {@code format-1} must never change. */
  public static void main(String[] arguments) throws IOException {
    for (Engine engine : Engine.values()) {
      FileOptions options =
          FileOptions.of(engine)
              .key(-500, 500)
              .key(0, 1 << 20, List.of(1L, 9L, 80L, 700L, 6000L, 6001L, 6002L, 6003L));
      options.pageBytes(512).directoryCapacity(6);
      try (PointFile file = PointFiles.create(Path.of(arguments[0], engine + ".bang"), options)) {
        for (Hit record : records()) {
          file.insert(record.keys(), record.id());
        }
      }
    }
  }

  /** The sequence of {@link Random} is fixed by its specification. Equal keys make a chain. */
  private static List<Hit> records() {
    Random random = new Random(1);
    List<Hit> records = new ArrayList<>();
    for (int id = 0; id < 400; id++) {
      long[] keys = {random.nextInt(1001) - 500, random.nextInt(1 << (14 + id % 7))};
      records.add(new Hit(id % 4 == 0 ? new long[] {7, 7} : keys, id));
    }
    return records;
  }

  @Test
  public void eachEngineOpens() throws IOException {
    for (Engine engine : Engine.values()) {
      Path path = folder.getRoot().toPath().resolve(engine.name());
      try (InputStream old = getClass().getResourceAsStream("/format-1/" + engine + ".bang")) {
        Files.copy(old, path);
      }
      Set<Hit> expected = new HashSet<>(records());
      try (PointFile file = PointFiles.open(path)) {
        assertEquals(engine, file.statistics().engine());
        assertHolds(expected, file);
        for (Hit record : records().subList(0, 200)) {
          file.delete(record.keys(), record.id());
          expected.remove(record);
        }
        file.insert(new long[] {1, 2}, -1);
        expected.add(new Hit(new long[] {1, 2}, -1));
        assertHolds(expected, file);
      }
    }
  }

  private static void assertHolds(Set<Hit> expected, PointFile file) throws IOException {
    new Inspector(file).verify();
    assertEquals(expected, file.partialMatch(null, null).collect(Collectors.toSet()));
  }
}
