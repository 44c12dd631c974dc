package org.bangfile.file;

/**
 * The size and shape of a file. Only Bangfile implements this interface, and later releases may add
 * methods to it.
 */
public interface Statistics {
  /** Returns the file's structure. */
  Engine engine();

  /** Returns the number of keys in a record. */
  int keys();

  /** Returns the number of records. */
  long records();

  /** Returns the number of buckets, none of which is empty. */
  long buckets();

  /** Returns the share of the buckets' capacity that is in use, from 0 to 1. */
  double utilization();

  /** Returns the entries or cells at the lowest level of the directory. */
  long directoryEntries();

  /** Returns the pages of the directory, without the part that is kept on the heap. */
  long directoryPages();

  /** Returns the directory pages that an exact match passes before its bucket. */
  int directoryHeight();

  /** Returns the length of the file. */
  long bytes();
}
