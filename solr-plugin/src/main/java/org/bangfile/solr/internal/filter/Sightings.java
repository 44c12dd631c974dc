package org.bangfile.solr.internal.filter;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Remembers recent filters, to tell which of them Solr's filter cache would have. That cache cannot
 * be asked without counting a lookup, and never sees a filter that is fused.
 *
 * <p>A filter is known by its hash, and is forgotten when another takes its slot. A mistake only
 * costs time.
 */
public final class Sightings {
  private static final int SLOT_BITS = 12;

  /** A filter that was combined in so many ways is worth a place of its own in the cache. */
  private static final int POPULAR = 3;

  private record Sighting(int filter, int combination, int ways) {}

  private final AtomicReferenceArray<@Nullable Sighting> filters =
      new AtomicReferenceArray<>(1 << SLOT_BITS);
  private final AtomicIntegerArray combinations = new AtomicIntegerArray(1 << SLOT_BITS);

  private final AtomicIntegerArray members = new AtomicIntegerArray(1 << SLOT_BITS);

  private static int slotOf(int hash) {
    return (hash * 0x9E3779B9) >>> (Integer.SIZE - SLOT_BITS);
  }

  /**
   * Notes a filter of a request, and returns whether it keeps coming back beside different ones.
   */
  boolean isPopular(int filter, int combination) {
    Sighting last = filters.get(slotOf(filter));
    int ways =
        last == null || last.filter != filter
            ? 1
            : Math.min(POPULAR, last.ways + (last.combination == combination ? 0 : 1));
    filters.set(slotOf(filter), new Sighting(filter, combination, ways));
    return ways == POPULAR;
  }

  /**
   * Whether a filter can walk in a searcher. Planning it anew would slow a request that Solr has
   * cached.
   */
  boolean isMember(int filterInSearcher, BooleanSupplier canWalk) {
    if (members.get(slotOf(filterInSearcher)) == filterInSearcher) {
      return true;
    }
    boolean walks = canWalk.getAsBoolean();
    if (walks) {
      members.set(slotOf(filterInSearcher), filterInSearcher);
    }
    return walks;
  }

  /** Notes a combination of filters, and returns whether it was seen before. */
  boolean repeats(int combination) {
    return combinations.getAndSet(slotOf(combination), combination) == combination;
  }
}
