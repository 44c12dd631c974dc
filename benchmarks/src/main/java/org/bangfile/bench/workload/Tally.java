package org.bangfile.bench.workload;

/** Counts hits and sums their doc ids: cheap, yet every hit has to be produced. */
public final class Tally {
  private long hits;
  private long checksum;

  public void hit(int doc) {
    hits++;
    checksum += doc;
  }

  public void add(long moreHits, long moreChecksum) {
    hits += moreHits;
    checksum += moreChecksum;
  }

  public long hits() {
    return hits;
  }

  public long checksum() {
    return checksum;
  }
}
