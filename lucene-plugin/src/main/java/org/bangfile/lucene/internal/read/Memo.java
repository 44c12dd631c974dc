package org.bangfile.lucene.internal.read;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What searches have worked out about an open segment, by its class. It ends with the segment. */
public final class Memo {
  private final Map<Class<?>, Object> kept = new ConcurrentHashMap<>();

  /** Returns the instance of a class, or null if none is kept yet. */
  public <T> @Nullable T get(Class<T> type) {
    return type.cast(kept.get(type));
  }

  /** Keeps an instance unless another thread was first, and returns the one that is kept. */
  public <T> T keep(Class<T> type, T instance) {
    Object earlier = kept.putIfAbsent(type, instance);
    return earlier == null ? instance : type.cast(earlier);
  }
}
