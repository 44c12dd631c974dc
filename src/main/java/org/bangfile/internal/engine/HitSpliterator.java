package org.bangfile.internal.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import org.bangfile.file.Hit;
import org.jspecify.annotations.Nullable;

/** Hands out hits, and reads the next page when it has none left. */
final class HitSpliterator extends Spliterators.AbstractSpliterator<Hit> {
  /** Reads pages of hits. */
  interface Source {
    /** Reports the hits of the next page. Returns false if there is no page left. */
    boolean readPage(Consumer<Hit> hits) throws IOException;
  }

  private final Source source;
  private final Runnable checkUnchanged;
  private final Queue<Hit> waiting = new ArrayDeque<>();

  HitSpliterator(Source source, Runnable checkUnchanged) {
    super(Long.MAX_VALUE, NONNULL);
    this.source = source;
    this.checkUnchanged = checkUnchanged;
  }

  @Override
  public boolean tryAdvance(Consumer<? super Hit> action) {
    checkUnchanged.run();
    try {
      while (waiting.isEmpty()) {
        if (!source.readPage(waiting::add)) {
          return false;
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    action.accept(waiting.remove());
    return true;
  }

  /** A file is for one thread at a time. */
  @Override
  public @Nullable Spliterator<Hit> trySplit() {
    return null;
  }
}
