package org.bangfile.internal.bucket;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bangfile.file.Engine;
import org.bangfile.file.GridMerge;
import org.bangfile.file.GridSplit;
import org.bangfile.internal.region.Scale;
import org.bangfile.internal.region.Space;
import org.bangfile.internal.store.PageStore;

/**
 * The options of a file, as it stores them.
 *
 * @param origins the least value of each key. Inside, a key is its unsigned distance from that.
 */
public record Settings(
    Engine engine,
    List<Long> origins,
    Space space,
    int pageBytes,
    int bucketCapacity,
    int directoryCapacity,
    int directoryLimit,
    double mergeBelow,
    double mergeUpTo,
    GridSplit gridSplit,
    GridMerge gridMerge) {

  /** Returns the slots that fit in a page. */
  public static int maxBucketCapacity(int pageBytes, int keys) {
    return Bucket.capacity(PageStore.contentBytes(pageBytes), keys);
  }

  /** Returns the number of keys. */
  public int keys() {
    return origins.size();
  }

  /** Returns the bytes that the contents of a page may take. */
  public int contentBytes() {
    return PageStore.contentBytes(pageBytes);
  }

  /** Whether settings that were read can be those of a file with such pages. */
  public boolean fit(int filePageBytes) {
    return pageBytes == filePageBytes
        && keys() > 0
        && directoryCapacity > 0
        && bucketCapacity > 0
        && bucketCapacity <= maxBucketCapacity(pageBytes, keys());
  }

  /** Whether a page should look for a merge. */
  public boolean isUnderfull(int size, int capacity) {
    return size == 0 || size < mergeBelow * capacity;
  }

  /** Whether two pages may become one. */
  public boolean mayMerge(int size, int otherSize, int capacity) {
    return size == 0 || otherSize == 0 || size + otherSize <= mergeUpTo * capacity;
  }

  /** Writes these settings. */
  public void write(DataOutput out) throws IOException {
    out.writeUTF(engine.name());
    out.writeByte(keys());
    for (int key = 0; key < keys(); key++) {
      out.writeLong(origins.get(key));
      out.writeLong(space.scale(key).max());
      long[] table = space.scale(key).table();
      out.writeByte(table.length);
      for (long split : table) {
        out.writeLong(split);
      }
    }
    out.writeInt(pageBytes);
    out.writeInt(bucketCapacity);
    out.writeInt(directoryCapacity);
    out.writeInt(directoryLimit);
    out.writeDouble(mergeBelow);
    out.writeDouble(mergeUpTo);
    out.writeUTF(gridSplit.name());
    out.writeUTF(gridMerge.name());
  }

  /** Reads what {@link #write} wrote. */
  public static Settings read(DataInput in) throws IOException {
    Engine engine = Engine.valueOf(in.readUTF());
    List<Long> origins = new ArrayList<>();
    List<Scale> scales = new ArrayList<>();
    for (int keys = in.readByte(); keys > 0; keys--) {
      origins.add(in.readLong());
      long max = in.readLong();
      long[] table = new long[in.readUnsignedByte()];
      for (int i = 0; i < table.length; i++) {
        table[i] = in.readLong();
      }
      scales.add(Scale.of(max, table));
    }
    return new Settings(
        engine,
        List.copyOf(origins),
        new Space(scales, 1),
        in.readInt(),
        in.readInt(),
        in.readInt(),
        in.readInt(),
        in.readDouble(),
        in.readDouble(),
        GridSplit.valueOf(in.readUTF()),
        GridMerge.valueOf(in.readUTF()));
  }
}
