package org.bangfile.lucene.internal.write;

import java.io.IOException;
import org.bangfile.internal.region.Cell;
import org.bangfile.lucene.internal.format.Bounds;
import org.bangfile.lucene.internal.format.PointBuffer;
import org.bangfile.lucene.internal.format.PointLayout;
import org.bangfile.lucene.internal.write.Assembler.Part;

/**
 * Sorts keys by region number, most significant halving first, until each region fits in a bucket,
 * and hands the regions to the {@link Assembler}. A region number is never computed in full, so it
 * costs nothing that points share a long prefix of it.
 */
final class RegionSorter {
  private static final int MAX_CHUNK_POINTS = 2048;

  /** A batch should give each partition this many points, or the chunks are mostly headers. */
  private static final int MIN_CHUNK_POINTS = 128;

  private final PointLayout layout;
  private final Assembler assembler;
  private final int bucketCapacity;
  private final int maxSample;
  private final PointOrder work;

  RegionSorter(
      PointLayout layout,
      Assembler assembler,
      int bucketCapacity,
      int maxSample,
      PointBuffer work) {
    this.layout = layout;
    this.assembler = assembler;
    this.bucketCapacity = bucketCapacity;
    this.maxSample = maxSample;
    this.work = new PointOrder(work);
  }

  /** Sorts the points that are in the work buffer, all of which lie in {@code cell}. */
  Part sortBuffer(Cell cell) throws IOException {
    work.reset();
    return sort(cell, 0, work.points.size);
  }

  private Part sort(Cell outer, int from, int to) throws IOException {
    if (to - from <= bucketCapacity) {
      return assembler.leaf(outer.region(), work, from, to);
    }
    Cell cell = outer;
    if (isIdle(cell) && !cell.isPoint()) {
      cell = cell.copy();
      while (isIdle(cell)) {
        cell.descend(false);
      }
    }
    int middle = work.halve(from, to, cell.splitColumn(), cell.split());
    if (middle == from || middle == to) {
      Bounds bounds = work.bounds(layout.indexColumns(), from, to);
      if (bounds.isPoint()) {
        Assembler.Copies copies = assembler.copies(cell.region());
        copies.add(work, from, to);
        return copies.finish();
      }
      cell = cell.copy();
      cell.descendAround(bounds.min, bounds.max);
      middle = work.halve(from, to, cell.splitColumn(), cell.split());
    }
    Part lower = sort(cell.half(false), from, middle);
    Part upper = sort(cell.half(true), middle, to);
    return assembler.join(cell.region(), lower, upper);
  }

  /** Whether the next halving falls on a single key, as it often does in a keyword's column. */
  private static boolean isIdle(Cell cell) {
    return cell.low(cell.splitColumn()) == cell.high(cell.splitColumn());
  }

  /** Sorts more points than the work buffer holds, given a sample of them and their number. */
  Part sortThrough(Spill spill, Cell cell, PointSource source, PointBuffer sample, long points)
      throws IOException {
    int capacity = work.points.capacity();
    // Aiming at half the buffer leaves room for the sample's error.
    int target = (int) ((double) sample.size * capacity / points / 2);
    int maxLeaves = Math.max(4, capacity / MIN_CHUNK_POINTS);
    Plan plan = Plan.foresee(cell, sample, target, maxLeaves, layout.indexDimensions() > 1);
    ChunkCodec codec = new ChunkCodec(layout.columns(), Math.min(capacity, MAX_CHUNK_POINTS));
    source.forEachBatch(
        work.points,
        () -> {
          work.reset();
          plan.distribute(
              work,
              0,
              work.points.size,
              () -> new Partition(spill.new Chunks(), codec, layout.indexColumns()));
        });
    spill.seal();
    return finish(plan, spill);
  }

  private Part finish(Plan plan, Spill spill) throws IOException {
    Plan.Division division = plan.division;
    if (division != null) {
      Part first = finish(division.first(), spill);
      Part second = finish(division.second(), spill);
      return assembler.join(plan.cell.region(), first, second);
    }
    Partition partition = plan.partition;
    if (partition == null) {
      return Part.EMPTY;
    }
    Part part = sortPartition(plan.cell, partition, spill);
    partition.release();
    return part;
  }

  private Part sortPartition(Cell cell, Partition partition, Spill spill) throws IOException {
    long points = partition.maxPoints();
    boolean fits = points <= work.points.capacity();
    // A region of one point may be nested, so it must keep its points however few they are.
    if (partition.bounds.isPoint() && (!fits || cell.isPoint())) {
      Assembler.Copies copies = assembler.copies(cell.region());
      partition.forEachBatch(
          work.points,
          () -> {
            work.reset();
            copies.add(work, 0, work.points.size);
          });
      return copies.finish();
    }
    if (fits) {
      partition.load(work.points);
      return sortBuffer(cell);
    }
    Sample sample = new Sample(layout.indexColumns(), points, maxSample);
    partition.forEachBatch(work.points, () -> sample.offer(work.points));
    Cell inner = cell.copy();
    inner.descendAround(partition.bounds.min, partition.bounds.max);
    try (Spill nested = spill.nested()) {
      return sortThrough(nested, inner, partition, sample.points, points);
    }
  }
}
