package org.bangfile.bench.peer;

import java.util.stream.IntStream;
import org.apache.lucene.util.FixedBitSet;
import org.bangfile.bench.data.PointSet;
import org.bangfile.bench.workload.Box;
import org.bangfile.bench.workload.Probe;

/** Finds the hits beforehand by a scan, and then only sets and visits their bits, one by one. */
record Floor(PointSet points) implements BoxIndex {
  @Override
  public Probe prepare(Box box) {
    int[] hits = IntStream.range(0, points.size()).filter(r -> box.contains(points, r)).toArray();
    return tally -> {
      FixedBitSet bits = new FixedBitSet(points.size());
      for (int hit : hits) {
        bits.set(hit);
      }
      bits.forEach(0, bits.length(), 0, tally::hit);
    };
  }
}
