package org.bangfile.internal.bucket;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bangfile.internal.region.Cell;
import org.bangfile.internal.store.Page;

/**
 * A page of slots, each of which holds keys and a value. The value is a record's id or, in the
 * first {@code chains} slots, the page that starts the {@link IdChains chain} of a frequent point.
 * Directories only ever see slots.
 */
public final class Bucket implements Page {
  private static final int HEADER_BYTES = 2 * Short.BYTES;

  private final int keys;
  private final int width;
  private long[] data;
  private int size;
  private int chains;

  Bucket(int keys, int room) {
    this.keys = keys;
    width = keys + 1;
    data = new long[width * room];
  }

  static int capacity(int contentBytes, int keys) {
    return (contentBytes - HEADER_BYTES) / ((keys + 1) * Long.BYTES);
  }

  static Bucket read(ByteBuffer in, int keys, int capacity) {
    Bucket bucket = new Bucket(keys, capacity);
    bucket.size = in.getChar();
    bucket.chains = in.getChar();
    in.asLongBuffer().get(bucket.data, 0, bucket.size * bucket.width);
    return bucket;
  }

  @Override
  public void write(ByteBuffer out) {
    out.putChar((char) size).putChar((char) chains).asLongBuffer().put(data, 0, size * width);
    out.position(out.position() + size * width * Long.BYTES);
  }

  /** Returns the number of slots in use. */
  public int size() {
    return size;
  }

  /** Returns a copy of a slot's keys. */
  public long[] point(int slot) {
    return Arrays.copyOfRange(data, slot * width, slot * width + keys);
  }

  /** Whether a slot's keys lie in a box. */
  public boolean isIn(int slot, Box box) {
    return box.contains(data, slot * width);
  }

  /** Returns the number of slots in a box. */
  public int count(Box box) {
    int count = 0;
    for (int slot = 0; slot < size; slot++) {
      count += isIn(slot, box) ? 1 : 0;
    }
    return count;
  }

  /** Returns the number of slots whose key is at most {@code split}. */
  public int countUpTo(int key, long split) {
    int count = 0;
    for (int slot = 0; slot < size; slot++) {
      count += 1 - Cell.isAbove(data[slot * width + key], split);
    }
    return count;
  }

  /** Whether all slots have the same value in a key. */
  public boolean isConstant(int key) {
    return IntStream.range(1, size).allMatch(slot -> data[slot * width + key] == data[key]);
  }

  /** Returns a new bucket of the slots whose key is above a split, or of the others. */
  public Bucket half(int key, long split, boolean upper) {
    return select(slot -> Box.below(split, data[slot * width + key]) == upper);
  }

  /** Returns a new bucket of the slots in one half of a cell. */
  public Bucket half(Cell cell, boolean upper) {
    return half(cell.splitColumn(), cell.split(), upper);
  }

  /** Returns a new bucket of the slots inside a box, or of those outside it. */
  public Bucket part(Box box, boolean inside) {
    return select(slot -> isIn(slot, box) == inside);
  }

  /** Moves a cell that holds these slots down until its next halving divides them. */
  public void narrow(Cell cell) {
    for (int lower; (lower = countUpTo(cell.splitColumn(), cell.split())) % size == 0; ) {
      cell.descend(lower == 0);
    }
  }

  /** Returns a new bucket of the slots of this one and of another. */
  public Bucket plus(Bucket other) {
    Bucket both = select(slot -> true);
    for (int slot = 0; slot < other.size; slot++) {
      both.add(other.data, slot * width, other.value(slot), other.isChain(slot));
    }
    return both;
  }

  Bucket select(IntPredicate wanted) {
    Bucket selected = new Bucket(keys, data.length / width);
    for (int slot = 0; slot < size; slot++) {
      if (wanted.test(slot)) {
        selected.add(data, slot * width, value(slot), isChain(slot));
      }
    }
    return selected;
  }

  boolean isChain(int slot) {
    return slot < chains;
  }

  boolean has(int slot, long[] point) {
    return Arrays.equals(data, slot * width, slot * width + keys, point, 0, keys);
  }

  /** Returns the slot that has the chain of a point, or -1. */
  int chainOf(long[] point) {
    for (int slot = 0; slot < chains; slot++) {
      if (has(slot, point)) {
        return slot;
      }
    }
    return -1;
  }

  long value(int slot) {
    return data[slot * width + keys];
  }

  void setValue(int slot, long value) {
    data[slot * width + keys] = value;
  }

  void add(long[] point, int offset, long value, boolean isChain) {
    if (data.length == size * width) {
      data = Arrays.copyOf(data, data.length + width * Math.max(1, size / Byte.SIZE));
    }
    int slot = size++;
    if (isChain) {
      move(chains, slot);
      slot = chains++;
    }
    System.arraycopy(point, offset, data, slot * width, keys);
    setValue(slot, value);
  }

  void remove(int slot) {
    int hole = slot;
    if (isChain(slot)) {
      hole = --chains;
      move(hole, slot);
    }
    move(--size, hole);
  }

  private void move(int from, int to) {
    System.arraycopy(data, from * width, data, to * width, width);
  }
}
