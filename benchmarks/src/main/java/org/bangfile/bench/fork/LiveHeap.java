package org.bangfile.bench.fork;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.Objects;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAccumulator;
import org.apache.lucene.util.IORunnable;

/** Measures reachable heap. Used heap would mostly show when the collector last ran. */
final class LiveHeap {
  private static final int SAMPLE_MILLIS = 25;

  private LiveHeap() {}

  static long now() {
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .map(MemoryPoolMXBean::getCollectionUsage)
        .filter(Objects::nonNull)
        .mapToLong(MemoryUsage::getUsed)
        .sum();
  }

  /** The greatest growth seen while the work runs. The sampling slows it, so it is never timed. */
  static long peakDuring(IORunnable work) throws IOException {
    long before = now();
    LongAccumulator peak = new LongAccumulator(Math::max, before);
    try (ScheduledExecutorService sampler = Executors.newSingleThreadScheduledExecutor()) {
      var unused =
          sampler.scheduleWithFixedDelay(
              () -> peak.accumulate(now()), SAMPLE_MILLIS, SAMPLE_MILLIS, TimeUnit.MILLISECONDS);
      work.run();
    }
    return peak.get() - before;
  }
}
