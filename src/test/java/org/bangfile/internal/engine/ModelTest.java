package org.bangfile.internal.engine;

import static org.bangfile.OptionsAccess.settingsOf;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.bangfile.FileOptions;
import org.bangfile.file.DirectoryLimitException;
import org.bangfile.file.Engine;
import org.bangfile.file.GridMerge;
import org.bangfile.file.GridSplit;
import org.bangfile.file.Hit;
import org.bangfile.file.PointFile;
import org.junit.Test;

/** A file grows, churns and shrinks to nothing beside a list of its records. */
public class ModelTest extends EngineTestCase {
  private static final int ROUNDS = Integer.getInteger("tests.multiplier", 1) * 6;

  private final List<Hit> model = new ArrayList<>();
  private List<Hit> committed = List.of();
  private MemoryDevice device;
  private PointFile file;
  private int keys;
  private long[] min;
  private long[] max;

  public ModelTest(Engine engine) {
    super(engine);
  }

  @Test
  public void uniformKeys() throws IOException {
    run(() -> point(() -> randomDouble()));
  }

  @Test
  public void clusteredKeys() throws IOException {
    run(
        () -> {
          double centre = between(1, 3) * 0.27;
          double spread = Math.pow(10, -between(1, 5));
          return point(() -> centre + spread * randomGaussian());
        });
  }

  @Test
  public void correlatedKeys() throws IOException {
    run(
        () -> {
          double along = randomDouble();
          return point(() -> along + 0.002 * randomGaussian());
        });
  }

  @Test
  public void duplicateKeys() throws IOException {
    run(
        () ->
            between(0, 3) > 0 && !model.isEmpty()
                ? randomFrom(model).keys()
                : point(() -> between(0, 6) / 6.0));
  }

  @Test
  public void sortedKeys() throws IOException {
    run(() -> point(() -> randomBoolean() ? model.size() / 2000.0 : randomDouble()));
  }

  private long[] point(Supplier<Double> fraction) {
    return IntStream.range(0, keys).mapToLong(key -> valueAt(key, fraction.get())).toArray();
  }

  private long valueAt(int key, double fraction) {
    double width = (double) max[key] - (double) min[key];
    return Math.clamp((long) (min[key] + fraction * width), min[key], max[key]);
  }

  private void run(Supplier<long[]> points) throws IOException {
    for (int round = 0; round < ROUNDS; round++) {
      create(points);
      int size = between(50, 2000);
      phase(points, size, 1);
      phase(points, size, 0.5);
      while (!model.isEmpty()) {
        phase(points, Math.min(size / 2, model.size()), 0);
      }
      assertEquals(0, file.statistics().buckets());
      assertTrue(file.statistics().toString(), file.statistics().directoryEntries() <= 1);
      phase(points, 30, 1);
      file.close();
      model.clear();
    }
  }

  private void create(Supplier<long[]> points) throws IOException {
    keys = between(1, randomBoolean() ? 3 : 8);
    // Domains differ, so that one key runs out of values while the others are still being halved.
    min = oneForEachKey(Long.MIN_VALUE, -1000L, 0L, 0L);
    max = oneForEachKey(Long.MAX_VALUE, 16_383L, 5L, 1L);
    double upTo = randomDouble();
    FileOptions options =
        FileOptions.of(engine)
            .pageBytes(randomFrom(List.of(512, 1000, 4096)))
            .bucketCapacity(randomFrom(List.of(1, 2, 5, 20, 1000)))
            .directoryCapacity(randomFrom(List.of(4, 5, 16, 1000)))
            .directoryLimit(1 << 12)
            .mergeThresholds(upTo * randomDouble(), upTo)
            .gridMerge(randomFrom(GridMerge.values()))
            .gridSplit(randomFrom(GridSplit.values()));
    List<long[]> sample = Stream.generate(points).limit(randomBoolean() ? 0 : 300).toList();
    IntStream.range(0, keys)
        .forEach(
            key ->
                options.key(min[key], max[key], sample.stream().map(point -> point[key]).toList()));
    device = new MemoryDevice(new byte[0]);
    file = PagedFile.create(device, settingsOf(options), bufferBytes());
  }

  private long[] oneForEachKey(Long... choices) {
    return LongStream.generate(() -> randomFrom(choices)).limit(keys).toArray();
  }

  private static long bufferBytes() {
    return randomFrom(List.of(0L, 20_000L, 1L << 24, 1L << 24));
  }

  private void phase(Supplier<long[]> points, int steps, double insertShare) throws IOException {
    committed = List.copyOf(model);
    for (int step = 1; step <= steps; step++) {
      if (between(0, 199) == 0) {
        commitOrRollBack();
      }
      if (randomDouble() < insertShare || model.isEmpty()) {
        insert(new Hit(points.get(), randomBoolean() ? randomLong() : between(0, 3)));
      } else {
        Collections.swap(model, between(0, model.size() - 1), model.size() - 1);
        Hit victim = model.removeLast();
        assertFalse(file.delete(victim.keys(), 4));
        assertTrue(file.delete(victim.keys(), victim.id()));
      }
      if (step % 500 == 0 || step == steps) {
        check(points);
      }
    }
    file.close();
    file = PagedFile.open(device, true, bufferBytes());
    assertHolds(model, file);
  }

  private void commitOrRollBack() throws IOException {
    if (between(0, 2) > 0) {
      file.commit();
      committed = List.copyOf(model);
    } else {
      file.rollback();
      model.clear();
      model.addAll(committed);
      assertHolds(model, file);
    }
  }

  @SuppressWarnings("MissingFail") // Two of the engines may refuse, and need not.
  private void insert(Hit hit) throws IOException {
    try {
      file.insert(hit.keys(), hit.id());
      model.add(hit);
    } catch (DirectoryLimitException e) {
      assertTrue(e.getMessage(), engine == Engine.GRID || engine == Engine.MDEH);
    }
  }

  private void check(Supplier<long[]> points) throws IOException {
    assertHolds(model, file);
    assertEquals(model.size(), file.statistics().records());
    for (int query = 0; query < 10; query++) {
      long[] a = model.isEmpty() || rarely() ? points.get() : randomFrom(model).keys();
      long[] b = points.get();
      assertEquals(tally(within(a, a)), tally(file.exactMatch(a)));

      Long[] partial = new Long[keys];
      long[] low = new long[keys];
      long[] high = new long[keys];
      Arrays.setAll(partial, key -> randomBoolean() ? null : a[key]);
      Arrays.setAll(low, key -> partial[key] == null ? Long.MIN_VALUE : a[key]);
      Arrays.setAll(high, key -> partial[key] == null ? Long.MAX_VALUE : a[key]);
      assertEquals(tally(within(low, high)), tally(file.partialMatch(partial)));

      Arrays.setAll(low, key -> Math.min(a[key], b[key]));
      Arrays.setAll(high, key -> Math.max(a[key], b[key]));
      assertEquals(tally(within(low, high)), tally(file.range(low, high)));
      assertEquals(within(low, high).count(), file.count(low, high));
    }
  }

  private Stream<Hit> within(long[] low, long[] high) {
    return model.stream()
        .filter(
            hit -> {
              long[] point = hit.keys();
              return IntStream.range(0, keys)
                  .allMatch(k -> low[k] <= point[k] && point[k] <= high[k]);
            });
  }
}
