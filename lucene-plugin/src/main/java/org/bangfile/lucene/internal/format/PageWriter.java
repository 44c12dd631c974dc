package org.bangfile.lucene.internal.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.lucene.store.IndexOutput;
import org.bangfile.internal.region.Region;
import org.bangfile.lucene.internal.format.EntryTree.Entry;
import org.bangfile.lucene.internal.format.EntryTree.Pair;
import org.bangfile.lucene.internal.kernel.BitPacking;

/** Writes the directory pages that {@link Page} reads. */
public final class PageWriter {
  private final IndexOutput out;
  private final PageLayout layout;
  private final byte[] word = new byte[Long.BYTES];

  /** Creates a writer that appends to the directory file. */
  public PageWriter(IndexOutput out, PageLayout layout) {
    this.out = out;
    this.layout = layout;
  }

  /** Writes a page whose entries all lie in {@code region}, and returns the entry for it. */
  public Entry write(Region region, EntryTree tree) throws IOException {
    List<Entry> entries = new ArrayList<>();
    flatten(tree, entries);
    Bounds bounds = new Bounds(layout.columns);
    entries.forEach(entry -> bounds.include(entry.bounds()));

    long offset = out.getFilePointer();
    out.writeByte((byte) entries.size());
    out.writeShort((short) region.level());
    writeBounds(bounds);
    writeDigits(entries, bounds);

    long points = 0;
    BitSet regionBits = new BitSet();
    int regionEnd = 0;
    for (Entry entry : entries) {
      points += entry.points();
      for (int halving = region.level(); halving < entry.region().level(); halving++) {
        regionBits.set(regionEnd++, entry.region().isUpper(halving));
      }
      writeNumber(entry.offset() << 1 | (entry.isPage() ? 1 : 0), layout.pointerBytes);
      writeNumber(entry.docsOffset(), layout.pointerBytes);
      writeNumber(points, layout.countBytes);
      writeNumber(regionEnd, PageLayout.REGION_END_BYTES);
      writeBounds(entry.bounds());
    }
    writeNodes(tree, entries, 0);
    Totals.write(layout.totals, entries.stream().map(Entry::totals).toList(), out);
    int regionBytes = BitPacking.bytes(regionEnd, 1);
    out.writeBytes(Arrays.copyOf(regionBits.toByteArray(), regionBytes), regionBytes);
    Totals totals = new Totals(layout.totals);
    entries.forEach(entry -> totals.add(entry.totals()));
    return new Entry(region, true, offset, 0, points, bounds, totals);
  }

  private static void flatten(EntryTree tree, List<Entry> entries) {
    switch (tree) {
      case Entry entry -> entries.add(entry);
      case Pair pair -> {
        flatten(pair.first(), entries);
        flatten(pair.second(), entries);
      }
    }
  }

  private void writeDigits(List<Entry> entries, Bounds page) throws IOException {
    for (int column = 0; column < layout.columns; column++) {
      long min = page.min[column];
      int shift = Digits.shift(min, page.max[column]);
      for (Entry entry : entries) {
        out.writeByte((byte) Digits.of(entry.bounds().min[column], min, shift));
      }
      for (Entry entry : entries) {
        out.writeByte((byte) Digits.of(entry.bounds().max[column], min, shift));
      }
    }
  }

  /** A node names the entries that hold its extremes, so its bounds are exact in 2 bytes each. */
  private void writeNodes(EntryTree tree, List<Entry> entries, int from) throws IOException {
    if (!(tree instanceof Pair pair)) {
      return;
    }
    int second = from + pair.first().size();
    out.writeByte((byte) second);
    for (int column = 0; column < layout.columns; column++) {
      int least = from;
      int greatest = from;
      for (int i = from + 1; i < from + pair.size(); i++) {
        Bounds bounds = entries.get(i).bounds();
        if (Long.compareUnsigned(bounds.min[column], entries.get(least).bounds().min[column]) < 0) {
          least = i;
        }
        if (Long.compareUnsigned(bounds.max[column], entries.get(greatest).bounds().max[column])
            > 0) {
          greatest = i;
        }
      }
      out.writeByte((byte) least);
      out.writeByte((byte) greatest);
    }
    writeNodes(pair.first(), entries, from);
    writeNodes(pair.second(), entries, second);
  }

  private void writeBounds(Bounds bounds) throws IOException {
    for (int column = 0; column < layout.columns; column++) {
      writeNumber(bounds.min[column], layout.keyBytes[column]);
      writeNumber(bounds.max[column], layout.keyBytes[column]);
    }
  }

  private void writeNumber(long value, int bytes) throws IOException {
    if (PageLayout.bytesFor(value) > bytes) {
      throw new IllegalStateException(value + " does not fit in " + bytes + " bytes");
    }
    BitPacking.putWord(word, 0, value);
    out.writeBytes(word, bytes);
  }
}
