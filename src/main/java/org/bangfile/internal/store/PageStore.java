package org.bangfile.internal.store;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.bangfile.file.CorruptFileException;

/**
 * Numbered pages behind an LRU buffer. Whoever changes a page calls {@link #write} before asking
 * for any other.
 *
 * <p>A commit writes the changed pages, then its <i>state</i>, which is the page table and whatever
 * the owner keeps on the heap, then the header.
 */
public final class PageStore {
  /** The least size of a page. */
  public static final int MIN_PAGE_BYTES = 1 << 9;

  /** The greatest size of a page. */
  public static final int MAX_PAGE_BYTES = 1 << 16;

  /** Writes the owner's part of the state. */
  public interface State {
    /** Writes it. */
    void write(DataOutput out) throws IOException;
  }

  /**
   * A store as it was opened.
   *
   * @param state the owner's part of the last commit's state
   */
  public record Opened(PageStore store, DataInput state) {}

  private static final class Frame {
    final Page contents;
    boolean dirty;

    Frame(Page contents, boolean dirty) {
      this.contents = contents;
      this.dirty = dirty;
    }
  }

  private final Device device;
  private final int pageBytes;
  private final Slots slots;
  private PageTable table = new PageTable();
  private final LinkedHashMap<Integer, Frame> buffer = new LinkedHashMap<>(16, 0.75f, true);
  private final long bufferPages;
  private long commits;

  /** Starts a store on an empty device, which becomes a valid file with the first commit. */
  public PageStore(Device device, int pageBytes, long bufferBytes) {
    if (bufferBytes < 0) {
      throw new IllegalArgumentException("the buffer cannot have " + bufferBytes + " bytes");
    }
    this.device = device;
    this.pageBytes = pageBytes;
    slots = new Slots(device, pageBytes);
    bufferPages = Math.max(1, bufferBytes / pageBytes);
  }

  /** Opens the last commit. */
  public static Opened open(Device device, boolean writable, long bufferBytes) throws IOException {
    Header header = Header.read(device, writable);
    if (header.pageBytes() < MIN_PAGE_BYTES || header.pageBytes() > MAX_PAGE_BYTES) {
      throw new CorruptFileException(
          device + " is damaged: its page size is " + header.pageBytes());
    }
    PageStore store = new PageStore(device, header.pageBytes(), bufferBytes);
    return new Opened(store, store.load(header));
  }

  /** Forgets all that is not committed, and returns the owner's part of the last commit's state. */
  public DataInput rollback() throws IOException {
    device.confirmLock();
    buffer.clear();
    table = new PageTable();
    DataInput state = load(Header.read(device, true));
    device.truncate(slots.end(table.lastCommittedSlot()));
    return state;
  }

  /** Whether a file starts as a store does. It takes no lock. */
  public static boolean claimsToBeOne(Path path) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      return Header.hasMagic(in.readNBytes(Header.AREA_BYTES));
    }
  }

  private DataInput load(Header header) throws IOException {
    if (header.stateLength() < 0 || header.stateLength() > device.size()) {
      throw corrupt("it is shorter than its last commit");
    }
    long pageReads = slots.reads;
    byte[] state = new byte[header.stateLength()];
    int[] stateSlots = new int[Math.ceilDiv(state.length, stateBytesPerPage())];
    for (int i = 0, slot = header.stateSlot(); i < stateSlots.length; i++) {
      stateSlots[i] = slot;
      ByteBuffer page = slots.read(slot, ~i);
      slot = page.getInt();
      int from = i * stateBytesPerPage();
      page.get(state, from, Math.min(stateBytesPerPage(), state.length - from));
    }
    DataInput in = new DataInputStream(new ByteArrayInputStream(state));
    try {
      require(slots.end(table.read(in)) <= device.size(), "it is shorter than its last commit");
    } catch (EOFException e) {
      throw corrupt("its page table ends early");
    }
    table.markCommitted(stateSlots);
    commits = header.commit();
    slots.reads = pageReads;
    return in;
  }

  /** Each page of the state starts with the slot of the next. */
  private int stateBytesPerPage() {
    return slots.contentBytes - Integer.BYTES;
  }

  /** Returns the bytes that the contents of a page may take. */
  public static int contentBytes(int pageBytes) {
    return pageBytes - Integer.BYTES;
  }

  /** Returns a page, from the buffer if it is there. */
  public <P extends Page> P read(int page, Page.Type<P> type) throws IOException {
    Frame frame = buffer.get(page);
    if (frame == null) {
      int slot = table.slotToRead(page);
      if (slot == 0) {
        throw corrupt("it refers to the missing page " + page);
      }
      ByteBuffer bytes = slots.read(slot, page);
      try {
        frame = new Frame(type.decoder().apply(bytes), false);
      } catch (RuntimeException e) {
        throw corrupt("the page " + page + " cannot be decoded: " + e);
      }
      admit(page, frame);
    }
    require(type.type().isInstance(frame.contents), "it uses a page for two things");
    return type.type().cast(frame.contents);
  }

  /** Stores a new page, under a freed number if there is one. */
  public int add(Page contents) throws IOException {
    int page = table.allocatePage();
    write(page, contents);
    return page;
  }

  /** Replaces a page's contents, or reports a change to them. */
  public void write(int page, Page contents) throws IOException {
    admit(page, new Frame(contents, true));
  }

  private void admit(int page, Frame frame) throws IOException {
    buffer.put(page, frame);
    if (buffer.size() > bufferPages) {
      Map.Entry<Integer, Frame> eldest = buffer.firstEntry();
      flush(eldest.getKey(), eldest.getValue());
      buffer.remove(eldest.getKey());
    }
  }

  private void flush(int page, Frame frame) throws IOException {
    if (frame.dirty) {
      slots.write(table.slotToWrite(page), page, frame.contents);
      frame.dirty = false;
    }
  }

  /** Drops the unchanged pages from the buffer. */
  public void emptyBuffer() {
    buffer.values().removeIf(frame -> !frame.dirty);
  }

  /** Gives up a page. */
  public void free(int page) {
    buffer.remove(page);
    table.freePage(page);
  }

  /** Makes every change durable at once, together with the owner's state. */
  public void commit(State owner) throws IOException {
    device.confirmLock();
    for (Map.Entry<Integer, Frame> page : buffer.entrySet()) {
      flush(page.getKey(), page.getValue());
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutput out = new DataOutputStream(bytes);
    table.write(out);
    owner.write(out);
    byte[] state = bytes.toByteArray();

    int[] stateSlots = new int[Math.ceilDiv(state.length, stateBytesPerPage())];
    Arrays.setAll(stateSlots, i -> table.allocateSlot());
    for (int i = 0; i < stateSlots.length; i++) {
      int next = i + 1 < stateSlots.length ? stateSlots[i + 1] : 0;
      int from = i * stateBytesPerPage();
      int length = Math.min(stateBytesPerPage(), state.length - from);
      slots.write(stateSlots[i], ~i, page -> page.putInt(next).put(state, from, length));
    }
    device.sync();
    new Header(pageBytes, ++commits, stateSlots[0], state.length).write(device);
    table.markCommitted(stateSlots);
    device.truncate(slots.end(table.lastCommittedSlot()));
  }

  /** Returns the number of pages in use. */
  public int pageCount() {
    return table.pageCount();
  }

  /** Refuses to go on with a walk that has entered more pages than there can be. */
  public void checkWalk(long pagesEntered) throws CorruptFileException {
    require(pagesEntered <= table.pageLimit(), "its pages lead in a circle");
  }

  /** Returns the size of a page. */
  public int pageBytes() {
    return pageBytes;
  }

  /** Returns the pages that were read from the device. */
  public long reads() {
    return slots.reads;
  }

  /** Returns the pages that were written to the device. */
  public long writes() {
    return slots.writes;
  }

  /** Returns the error for a file that has the given fault. */
  public CorruptFileException corrupt(String fault) {
    return new CorruptFileException(device + " is damaged: " + fault);
  }

  /** Throws unless an invariant holds. */
  public void require(boolean holds, String fault) throws CorruptFileException {
    if (!holds) {
      throw corrupt(fault);
    }
  }
}
