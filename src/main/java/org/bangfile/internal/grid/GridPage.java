package org.bangfile.internal.grid;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bangfile.internal.bucket.Box;
import org.bangfile.internal.store.Page;

/**
 * A directory page: a grid of buckets. It holds each scale with its end, the bucket of each block,
 * and the block of each cell.
 */
record GridPage(Grid grid) implements Page {
  /** Returns the bytes of a page that has these scales and so many blocks. */
  static double bytes(Scales scales, int blocks) {
    double bytes = Short.BYTES + (double) blocks * Integer.BYTES + scales.cells() * Short.BYTES;
    for (int key = 0; key < scales.keys(); key++) {
      bytes += Short.BYTES + (scales.intervals(key) + 1.0) * Long.BYTES;
    }
    return bytes;
  }

  @Override
  public void write(ByteBuffer out) {
    Scales scales = grid.scales();
    Box whole = Block.around(grid.blocks());
    for (int key = 0; key < scales.keys(); key++) {
      out.putChar((char) scales.intervals(key));
      for (int interval = 0; interval < scales.intervals(key); interval++) {
        out.putLong(scales.start(key, interval));
      }
      out.putLong(whole.high(key) + 1);
    }
    Map<Block, Integer> numbers = new HashMap<>();
    out.putChar((char) grid.blocks().size());
    for (Block block : grid.blocks()) {
      numbers.put(block, numbers.size());
      out.putInt(block.page);
    }
    grid.cells().forEach(block -> out.putChar((char) numbers.getOrDefault(block, -1).intValue()));
  }

  static GridPage read(ByteBuffer in, int keys) {
    long[][] edges = new long[keys][];
    int cells = 1;
    for (int key = 0; key < keys; key++) {
      edges[key] = new long[in.getChar() + 1];
      in.asLongBuffer().get(edges[key]);
      in.position(in.position() + edges[key].length * Long.BYTES);
      cells *= edges[key].length - 1;
    }
    int[] pages = new int[in.getChar()];
    in.asIntBuffer().get(pages);
    in.position(in.position() + pages.length * Integer.BYTES);

    // In row-major order a block's first cell is its lower corner, and its last the upper.
    int[] firstCells = new int[pages.length];
    int[] lastCells = new int[pages.length];
    for (int cell = 0; cell < cells; cell++) {
      lastCells[in.getChar(in.position() + cell * Short.BYTES)] = cell;
      firstCells[in.getChar(in.position() + (cells - 1 - cell) * Short.BYTES)] = cells - 1 - cell;
    }
    List<Block> blocks = new ArrayList<>();
    for (int i = 0; i < pages.length; i++) {
      Box box = new Box(corner(edges, firstCells[i], 0), corner(edges, lastCells[i], 1));
      blocks.add(new Block(box, pages[i]));
    }
    return new GridPage(new Grid(blocks));
  }

  /** Returns a cell's lower corner for side 0, and its upper one for side 1. */
  private static long[] corner(long[][] edges, int cell, int side) {
    long[] corner = new long[edges.length];
    for (int key = edges.length - 1, rest = cell; key >= 0; key--) {
      int intervals = edges[key].length - 1;
      corner[key] = edges[key][rest % intervals + side] - side;
      rest /= intervals;
    }
    return corner;
  }
}
