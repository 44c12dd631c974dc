package org.bangfile.file;

/**
 * The structures that a file can have. They differ in their directory alone. Later releases may add
 * engines.
 */
public enum Engine {
  /**
   * The BANG file. Its buckets stay well filled and its directory small, however keys are spread.
   */
  BANG,
  /** The grid file. An exact match reads two pages, but skew can exceed the directory limit. */
  GRID,
  /** The multilevel grid file. Its directory has one entry for each bucket. */
  MULTILEVEL_GRID,
  /**
   * Extendible hashing. An exact match reads two pages, but skew can exceed the directory limit.
   */
  MDEH,
  /** The path-compressed k-d PR tree. Its whole directory is on the heap. */
  KD_TREE
}
