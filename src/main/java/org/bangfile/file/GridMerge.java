package org.bangfile.file;

/** With which regions a grid file merges one. Later releases may add policies. */
public enum GridMerge {
  /** With its buddy in any key, so that every side stays the result of halvings. */
  BUDDY,
  /** With any neighbour that makes a box with it. */
  NEIGHBOUR
}
