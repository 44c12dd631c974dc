package org.bangfile.internal.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32C;
import org.bangfile.file.CorruptFileException;

/**
 * The places of pages in a file, numbered from 1. Each ends in a checksum that also covers the
 * number of the page that it holds, so a page in the wrong place is found out.
 */
final class Slots {
  private final Device device;
  private final ByteBuffer buffer;
  private final CRC32C crc = new CRC32C();
  private final byte[] zeros;
  final int contentBytes;
  long reads;
  long writes;

  Slots(Device device, int pageBytes) {
    this.device = device;
    buffer = ByteBuffer.allocateDirect(pageBytes).order(ByteOrder.LITTLE_ENDIAN);
    contentBytes = PageStore.contentBytes(pageBytes);
    zeros = new byte[contentBytes];
  }

  /** Returns where a slot ends. */
  long end(long slot) {
    return Header.AREA_BYTES + slot * buffer.capacity();
  }

  /** Returns the contents of a page. They are valid until the next call. */
  ByteBuffer read(int slot, int page) throws IOException {
    reads++;
    device.read(end(slot - 1L), buffer.clear());
    if (buffer.hasRemaining()) {
      throw new CorruptFileException(device + " is damaged: it ends before byte " + end(slot));
    }
    if (buffer.getInt(contentBytes) != checksum(page)) {
      throw new CorruptFileException(
          device + " is damaged: the page at byte " + end(slot - 1L) + " fails its checksum");
    }
    return buffer.clear().limit(contentBytes);
  }

  void write(int slot, int page, Page contents) throws IOException {
    writes++;
    contents.write(buffer.clear().limit(contentBytes));
    buffer.put(zeros, 0, buffer.remaining());
    int checksum = checksum(page);
    device.write(end(slot - 1L), buffer.clear().putInt(contentBytes, checksum));
  }

  private int checksum(int page) {
    crc.reset();
    crc.update(buffer.clear().limit(contentBytes));
    return (int) crc.getValue() ^ page;
  }
}
