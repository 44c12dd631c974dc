package org.bangfile.file;

/** In which key a grid file halves a region. Later releases may add policies. */
public enum GridSplit {
  /** The one that has been halved least often. */
  LONGEST_SIDE,
  /** The one that divides the bucket's records most evenly. */
  MOST_EVEN
}
