package org.bangfile.bench.server;

import java.util.Locale;

/** What a search wants of the docs that pass its filter. */
public enum Ask {
  COUNT,
  FIRST_TEN,
  /** By the first number, descending. */
  NEWEST_TEN,
  MONTHS_WITH_STATS,
  /** What a star-tree has in place of stats. */
  MONTHS_WITH_SUM,
  TERMS,
  /** The newest ten, and for each field a facet that leaves out its own filter. */
  MULTI_SELECT,
  /** The count in the circle around a box. */
  CIRCLE_COUNT,
  CIRCLE_NEAREST_TEN;

  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  boolean isCircle() {
    return this == CIRCLE_COUNT || this == CIRCLE_NEAREST_TEN;
  }
}
