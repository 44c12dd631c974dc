package org.bangfile.internal.engine;

import static org.junit.Assert.assertEquals;

import com.carrotsearch.randomizedtesting.RandomizedTest;
import com.carrotsearch.randomizedtesting.annotations.ParametersFactory;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bangfile.file.Engine;
import org.bangfile.file.Hit;
import org.bangfile.file.PointFile;

/** Runs each test on every engine. */
public abstract class EngineTestCase extends RandomizedTest {
  final Engine engine;

  EngineTestCase(Engine engine) {
    this.engine = engine;
  }

  @ParametersFactory(argumentFormatting = "%s")
  public static List<Object[]> engines() {
    return Arrays.stream(Engine.values()).map(engine -> new Object[] {engine}).toList();
  }

  static Map<Hit, Long> tally(Stream<Hit> hits) {
    return hits.collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
  }

  static Map<Hit, Long> everything(PointFile file) throws IOException {
    return tally(file.partialMatch(new Long[file.statistics().keys()]));
  }

  static void assertHolds(Collection<Hit> expected, PointFile file) throws IOException {
    new Inspector(file).verify();
    assertEquals(tally(expected.stream()), everything(file));
  }
}
