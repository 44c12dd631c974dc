package org.bangfile.internal.region;

import java.util.List;

/**
 * A data space, whose dimensions are halved in turn: level {@code l} halves dimension {@code l %
 * dimensions}.
 *
 * <p>A point is an array of unsigned words, called columns, each with its own scale. A dimension
 * wider than one word has several columns, most significant first. It is halved in its first column
 * that still has more than one key.
 */
public final class Space {
  final Scale[] scales;
  final int columnsPerDimension;

  /** Creates a space with one scale for each column. */
  public Space(List<Scale> scales, int columnsPerDimension) {
    if (scales.isEmpty() || columnsPerDimension < 1 || scales.size() % columnsPerDimension != 0) {
      throw new IllegalArgumentException(
          scales.size() + " columns do not make dimensions of " + columnsPerDimension);
    }
    this.scales = scales.toArray(Scale[]::new);
    this.columnsPerDimension = columnsPerDimension;
  }

  /** Returns the number of words in a point. */
  public int columns() {
    return scales.length;
  }

  /** Returns the scale of a column. */
  public Scale scale(int column) {
    return scales[column];
  }

  /** Returns a level at which every region holds one point at most. */
  public int maxLevel() {
    return scales.length * (Scale.MAX_DEPTH + Long.SIZE);
  }

  /** Returns the space of one column alone. */
  public Space axis(int column) {
    return new Space(List.of(scales[column]), 1);
  }

  /** Returns a new cell at ⟨0,0⟩. */
  public Cell root() {
    return new Cell(this);
  }

  /** Returns a new cell at the given region. */
  public Cell cellOf(Region region) {
    Cell cell = root();
    for (int halving = 0; halving < region.level(); halving++) {
      cell.descend(region.isUpper(halving));
    }
    return cell;
  }
}
