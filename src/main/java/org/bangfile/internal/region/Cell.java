package org.bangfile.internal.region;

import java.util.Arrays;

/** A region of a {@link Space} together with its keys. It moves down, one halving at a time. */
public final class Cell {
  // Each column has three slots in one array, so that a cell is cheap to make and to copy.
  private static final int LOW = 0;
  private static final int HIGH = 1;
  private static final int NODE = 2;
  private static final int SLOTS = 3;

  private final Space space;
  private final long[] state;
  private long[] number;
  private int level;

  /** The first column of the dimension that is halved next. */
  private int turn;

  Cell(Space space) {
    this.space = space;
    state = new long[SLOTS * space.columns()];
    for (int column = 0; column < space.columns(); column++) {
      state[SLOTS * column + HIGH] = space.scale(column).max();
      state[SLOTS * column + NODE] = 1;
    }
    number = new long[1];
    turn = space.turns[0];
  }

  private Cell(Cell other) {
    space = other.space;
    state = other.state.clone();
    number = other.number.clone();
    level = other.level;
    turn = other.turn;
  }

  /** Returns a cell at the same region that moves on its own. */
  public Cell copy() {
    return new Cell(this);
  }

  /** Returns a new cell at one half of this one. */
  public Cell half(boolean upper) {
    Cell half = copy();
    half.descend(upper);
    return half;
  }

  /** Returns ⟨r,l⟩. */
  public Region region() {
    return Region.prefixOf(number, level);
  }

  /** Returns l. */
  public int level() {
    return level;
  }

  /** Returns {@code count} bits of r, fewer than 64, starting at bit {@code from}. */
  public long numberBits(int from, int count) {
    int word = from / Long.SIZE;
    long bits = number[word] >>> from;
    if (from % Long.SIZE + count > Long.SIZE) {
      bits |= number[word + 1] << -from;
    }
    return bits & ((1L << count) - 1);
  }

  /** Returns the cell's first key in a column. */
  public long low(int column) {
    return state[SLOTS * column + LOW];
  }

  /** Returns the cell's last key in a column. */
  public long high(int column) {
    return state[SLOTS * column + HIGH];
  }

  /** Returns the cell's first key in every column. */
  public long[] lows() {
    long[] keys = new long[space.columns()];
    Arrays.setAll(keys, this::low);
    return keys;
  }

  /** Returns the cell's last key in every column. */
  public long[] highs() {
    long[] keys = new long[space.columns()];
    Arrays.setAll(keys, this::high);
    return keys;
  }

  /** Whether the cell holds a single point. */
  public boolean isPoint() {
    for (int column = 0; column < space.columns(); column++) {
      if (low(column) != high(column)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the column that the next halving divides. */
  public int splitColumn() {
    int column = turn;
    int last = turn + space.columnsPerDimension - 1;
    while (column < last && low(column) == high(column)) {
      column++;
    }
    return column;
  }

  /** Returns the last key of the next lower half, in {@link #splitColumn}. */
  public long split() {
    return split(splitColumn());
  }

  private long split(int column) {
    int node = (int) state[SLOTS * column + NODE];
    return space.scales[column].split(node, low(column), high(column));
  }

  /** Moves to one half. */
  public void descend(boolean upper) {
    int column = splitColumn();
    descend(column, split(column), upper ? 1 : 0);
  }

  /** Moves toward a point of this cell, until the level is at least {@code targetLevel}. */
  public void descendTo(long[] point, int targetLevel) {
    while (level < targetLevel) {
      int column = splitColumn();
      long split = split(column);
      descend(column, split, isAbove(point[column], split));
    }
  }

  /** Moves to the smallest region that holds the whole box, or to the box's only point. */
  public void descendAround(long[] min, long[] max) {
    while (!isPoint()) {
      int column = splitColumn();
      long split = split(column);
      int half = isAbove(min[column], split);
      if (half != isAbove(max[column], split)) {
        return;
      }
      descend(column, split, half);
    }
  }

  private void descend(int column, long split, int half) {
    int slot = SLOTS * column;
    // The lower half gets a new HIGH and the upper half a new LOW, without a branch to mispredict.
    state[slot + HIGH - half] = split + half;
    state[slot + NODE] = space.scales[column].child((int) state[slot + NODE], half);
    if (level == number.length * Long.SIZE) {
      number = Arrays.copyOf(number, 2 * number.length);
    }
    number[level / Long.SIZE] |= (long) half << level;
    level++;
    turn += space.columnsPerDimension;
    if (level < space.turns.length) {
      turn = space.turns[level];
    } else if (turn == space.columns()) {
      turn = 0;
    }
  }

  /** Returns 1 if the unsigned key lies above the split, else 0: the borrow of their difference. */
  public static int isAbove(long key, long split) {
    return (int) (((~split & key) | ((~split | key) & (split - key))) >>> 63);
  }
}
