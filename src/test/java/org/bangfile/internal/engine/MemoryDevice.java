package org.bangfile.internal.engine;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.bangfile.internal.store.Device;

/** A file on the heap, which can fail at a chosen step and then lose power. */
final class MemoryDevice implements Device {
  private record Write(int position, ByteBuffer bytes) {}

  private byte[] bytes;
  private int size;
  private byte[] synced;
  private final List<Write> unsynced = new ArrayList<>();

  /** The writes, syncs and truncations that still succeed. */
  long stepsLeft = Long.MAX_VALUE;

  /** Runs before each read. */
  Runnable onRead = () -> {};

  boolean closed;

  MemoryDevice(byte[] contents) {
    bytes = contents.clone();
    size = contents.length;
    synced = contents.clone();
  }

  byte[] contents() {
    return Arrays.copyOf(bytes, size);
  }

  /** Returns what a disk might hold: each write since the last sync whole, torn or not at all. */
  byte[] afterPowerLoss(Random random) throws IOException {
    MemoryDevice disk = new MemoryDevice(synced);
    for (Write write : unsynced) {
      int length = write.bytes.capacity();
      int kept = List.of(0, length, random.nextInt(length)).get(random.nextInt(3));
      disk.write(write.position, write.bytes.slice(0, kept));
    }
    return disk.contents();
  }

  private void step() throws IOException {
    if (stepsLeft-- <= 0) {
      throw new IOException("injected failure");
    }
  }

  @Override
  public void read(long position, ByteBuffer target) {
    onRead.run();
    if (position < size) {
      target.put(bytes, (int) position, Math.min(target.remaining(), size - (int) position));
    }
  }

  @Override
  public void write(long position, ByteBuffer source) throws IOException {
    byte[] data = new byte[source.remaining()];
    source.get(data);
    if (stepsLeft < Integer.MAX_VALUE) {
      unsynced.add(new Write((int) position, ByteBuffer.wrap(data)));
    }
    step();
    size = Math.max(size, (int) position + data.length);
    bytes = size > bytes.length ? Arrays.copyOf(bytes, 2 * size) : bytes;
    System.arraycopy(data, 0, bytes, (int) position, data.length);
  }

  @Override
  public void sync() throws IOException {
    step();
    synced = contents();
    unsynced.clear();
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public void truncate(long length) throws IOException {
    step();
    size = (int) Math.min(size, length);
  }

  @Override
  public void close() {
    closed = true;
  }

  @Override
  public String toString() {
    return "memory";
  }
}
