package org.bangfile.internal.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32C;
import org.bangfile.file.CorruptFileException;
import org.jspecify.annotations.Nullable;

/**
 * Where a commit starts. A file has two copies in separate sectors, written one after the other, so
 * that a torn write leaves one whole and later damage to either loses nothing.
 *
 * @param commit counts the commits
 * @param stateSlot the slot of the first page of the commit's state
 */
record Header(int pageBytes, long commit, int stateSlot, int stateLength) {
  private static final int COPY_BYTES = 4096;

  /** The bytes before the first slot. */
  static final int AREA_BYTES = 2 * COPY_BYTES;

  private static final int VERSION_START = 1;
  private static final int VERSION_CURRENT = VERSION_START;
  private static final int CHECKSUM_AT = 32;
  private static final long MAGIC =
      ByteBuffer.wrap("BANGFILE".getBytes(StandardCharsets.US_ASCII))
          .order(ByteOrder.LITTLE_ENDIAN)
          .getLong();

  /** Returns the last commit. A writer also mends the other copy, before it reuses any page. */
  static Header read(Device device, boolean writable) throws IOException {
    Header first = parse(device, load(device, 0));
    Header second = parse(device, load(device, 1));
    Header last =
        first == null || (second != null && second.commit > first.commit) ? second : first;
    if (last == null) {
      boolean ours = load(device, 0).getLong(0) == MAGIC || load(device, 1).getLong(0) == MAGIC;
      throw new CorruptFileException(
          device + (ours ? " is damaged: both of its headers are" : " is not a Bangfile file"));
    }
    if (writable && !(last.equals(first) && last.equals(second))) {
      last.writeCopy(device, last.equals(first) ? 1 : 0);
    }
    return last;
  }

  /** Whether either copy in the first bytes of a file starts as a header does. */
  static boolean hasMagic(byte[] start) {
    ByteBuffer area =
        ByteBuffer.wrap(Arrays.copyOf(start, AREA_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
    return start.length >= Long.BYTES + Integer.BYTES
        && (startsCopy(area, 0) || startsCopy(area, COPY_BYTES));
  }

  /** A text may start with the same word, but not with the zero bytes of a version after it. */
  private static boolean startsCopy(ByteBuffer area, int at) {
    int version = area.getInt(at + Long.BYTES);
    return area.getLong(at) == MAGIC && version >= VERSION_START && version >>> Byte.SIZE == 0;
  }

  private static ByteBuffer load(Device device, int copy) throws IOException {
    ByteBuffer bytes = newBuffer();
    device.read((long) copy * COPY_BYTES, bytes);
    return bytes.clear();
  }

  private static @Nullable Header parse(Device device, ByteBuffer bytes) throws IOException {
    if (bytes.getLong() != MAGIC || bytes.getInt(CHECKSUM_AT) != checksum(bytes)) {
      return null;
    }
    int version = bytes.getInt();
    if (version < VERSION_START || version > VERSION_CURRENT) {
      throw new CorruptFileException(
          "%s has format version %s, and this release reads up to %s"
              .formatted(device, version, VERSION_CURRENT));
    }
    return new Header(bytes.getInt(), bytes.getLong(), bytes.getInt(), bytes.getInt());
  }

  /** Makes this the last commit. All its pages must be durable. */
  void write(Device device) throws IOException {
    writeCopy(device, 0);
    writeCopy(device, 1);
  }

  private void writeCopy(Device device, int copy) throws IOException {
    ByteBuffer bytes = newBuffer();
    bytes.putLong(MAGIC).putInt(VERSION_CURRENT).putInt(pageBytes).putLong(commit);
    bytes.putInt(stateSlot).putInt(stateLength).putInt(checksum(bytes));
    device.write((long) copy * COPY_BYTES, bytes.clear());
    device.sync();
  }

  private static ByteBuffer newBuffer() {
    return ByteBuffer.allocate(CHECKSUM_AT + Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static int checksum(ByteBuffer bytes) {
    CRC32C crc = new CRC32C();
    crc.update(bytes.slice(0, CHECKSUM_AT));
    return (int) crc.getValue();
  }
}
