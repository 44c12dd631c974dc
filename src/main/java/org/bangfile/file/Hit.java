package org.bangfile.file;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A record that a search found. */
public final class Hit {
  private final long[] keys;
  private final long id;

  /** Creates a hit, which copies the keys. */
  public Hit(long[] keys, long id) {
    this.keys = keys.clone();
    this.id = id;
  }

  /** Returns a copy of the record's keys. */
  public long[] keys() {
    return keys.clone();
  }

  /** Returns the record's id. */
  public long id() {
    return id;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Hit that && id == that.id && Arrays.equals(keys, that.keys);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(keys) + Long.hashCode(id);
  }

  @Override
  public String toString() {
    return Arrays.toString(keys) + " " + id;
  }
}
