package org.bangfile.internal.tree;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.bangfile.internal.region.Cell;
import org.bangfile.internal.region.Region;
import org.bangfile.internal.store.Page;
import org.jspecify.annotations.Nullable;

/** The entries of a directory page, the smallest region first. A node never changes. */
public final class Node implements Page {
  private static final int HEADER_BYTES = Short.BYTES;

  private final List<Entry> entries;
  private final int words;

  Node(Collection<Entry> entries, int words) {
    this.entries =
        entries.stream().sorted(Comparator.comparingInt(entry -> -entry.region.level())).toList();
    this.words = words;
  }

  /** Returns the bytes of a node whose region numbers take so many words. */
  static int bytes(int entries, int words) {
    return HEADER_BYTES + entries * (words * Long.BYTES + Short.BYTES + Integer.BYTES);
  }

  static int capacity(int contentBytes, int words) {
    return (contentBytes - HEADER_BYTES) / (bytes(1, words) - HEADER_BYTES);
  }

  static Node read(ByteBuffer in, int words) {
    List<Entry> entries = new ArrayList<>();
    long[] number = new long[words];
    for (int left = in.getChar(); left > 0; left--) {
      for (int word = 0; word < words; word++) {
        number[word] = in.getLong();
      }
      entries.add(new Entry(Region.prefixOf(number, in.getChar()), in.getInt()));
    }
    return new Node(entries, words);
  }

  @Override
  public void write(ByteBuffer out) {
    out.putChar((char) entries.size());
    for (Entry entry : entries) {
      for (int word = 0; word < words; word++) {
        out.putLong(entry.region.word(word));
      }
      out.putChar((char) entry.region.level()).putInt(entry.page);
    }
  }

  /** Returns the entries. */
  public List<Entry> entries() {
    return entries;
  }

  /** Returns the number of entries. */
  public int size() {
    return entries.size();
  }

  /** Returns a node of other entries. */
  public Node withEntries(Collection<Entry> others) {
    return new Node(others, words);
  }

  /** Returns a node in which some entries have given way to others. */
  public Node replace(List<Entry> removed, List<Entry> added) {
    List<Entry> changed = new ArrayList<>(entries);
    changed.removeIf(entry -> removed.stream().anyMatch(gone -> gone.region.equals(entry.region)));
    changed.addAll(added);
    return withEntries(changed);
  }

  /** Returns the region of a point, deep enough to tell it from every entry. Moves the cell. */
  public Region regionOf(long[] point, Cell key) {
    key.descendTo(point, entries.isEmpty() ? 0 : entries.getFirst().region.level());
    return key.region();
  }

  /** Returns the entry of the smallest region that encloses a region or equals it. */
  public @Nullable Entry smallestAround(Region region) {
    for (Entry entry : entries) {
      if (entry.region.encloses(region)) {
        return entry;
      }
    }
    return null;
  }

  /** Returns the entries whose regions lie in a region or equal it. */
  public List<Entry> within(Region region) {
    return entries.stream().filter(entry -> region.encloses(entry.region)).toList();
  }

  /** Returns the largest of the entries that share most halvings with a region, but not all. */
  public @Nullable Entry nearestTo(Region region) {
    Entry nearest = null;
    int most = -1;
    for (Entry entry : entries) {
      int shared = entry.region.sharedLevels(region);
      if (shared >= most && shared < region.level()) {
        nearest = entry;
        most = shared;
      }
    }
    return nearest;
  }
}
