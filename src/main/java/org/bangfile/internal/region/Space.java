package org.bangfile.internal.region;

import java.util.Arrays;
import java.util.List;

/**
 * A data space. Its choice vector, after Otoo, names the dimension of each of the first halvings.
 * From there on the dimensions are halved in turn, starting with the first.
 *
 * <p>A point is an array of unsigned words, called columns, each with its own scale. A dimension
 * wider than one word has several columns, most significant first. It is halved in its first column
 * that still has more than one key.
 */
public final class Space {
  /** The longest choice vector. */
  public static final int MAX_CHOICES = 255;

  final Scale[] scales;
  final int columnsPerDimension;

  /** The first column of the dimension that each level halves, up to the first level in turn. */
  final int[] turns;

  /** Creates a space with one scale for each column, whose dimensions are all halved in turn. */
  public Space(List<Scale> scales, int columnsPerDimension) {
    this(scales, columnsPerDimension, new int[0]);
  }

  /** Creates a space with one scale for each column, and a choice vector. */
  public Space(List<Scale> scales, int columnsPerDimension, int[] choices) {
    if (scales.isEmpty() || columnsPerDimension < 1 || scales.size() % columnsPerDimension != 0) {
      throw new IllegalArgumentException(
          scales.size() + " columns do not make dimensions of " + columnsPerDimension);
    }
    this.scales = scales.toArray(Scale[]::new);
    this.columnsPerDimension = columnsPerDimension;
    if (choices.length > MAX_CHOICES) {
      throw new IllegalArgumentException("a space cannot have " + choices.length + " choices");
    }
    turns = new int[choices.length + 1];
    for (int level = 0; level < choices.length; level++) {
      if (choices[level] < 0 || choices[level] >= scales.size() / columnsPerDimension) {
        throw new IllegalArgumentException("there is no dimension " + choices[level] + " to halve");
      }
      turns[level] = choices[level] * columnsPerDimension;
    }
  }

  /** Returns the choice vector. */
  public int[] choices() {
    int[] choices = new int[turns.length - 1];
    Arrays.setAll(choices, level -> turns[level] / columnsPerDimension);
    return choices;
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
    return turns.length - 1 + scales.length * (Scale.MAX_DEPTH + Long.SIZE);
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
