package org.bangfile.internal.store;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Says which slot holds each page. A slot that the last commit uses is never given out, so a page's
 * first change after a commit moves it, and the commit stays whole.
 */
final class PageTable {
  private int[] slots = new int[1];
  private final BitSet pages = new BitSet();
  private BitSet committed = new BitSet();

  /** The committed slots, and those given out since. */
  private BitSet taken = new BitSet();

  // No page or slot below these is free. Number 0 is never used.
  private int firstFreePage = 1;
  private int firstFreeSlot = 1;

  int allocatePage() {
    int page = pages.nextClearBit(firstFreePage);
    pages.set(page);
    firstFreePage = page + 1;
    if (page >= slots.length) {
      slots = Arrays.copyOf(slots, 2 * page);
    }
    return page;
  }

  void freePage(int page) {
    int slot = slots[page];
    if (slot != 0 && !committed.get(slot)) {
      taken.clear(slot);
      firstFreeSlot = Math.min(firstFreeSlot, slot);
    }
    slots[page] = 0;
    pages.clear(page);
    firstFreePage = Math.min(firstFreePage, page);
  }

  int pageCount() {
    return pages.cardinality();
  }

  int pageLimit() {
    return slots.length;
  }

  /** Returns 0 if there is no such page, or it has never been written. */
  int slotToRead(int page) {
    return page > 0 && page < slots.length ? slots[page] : 0;
  }

  int slotToWrite(int page) {
    if (slots[page] == 0 || committed.get(slots[page])) {
      slots[page] = allocateSlot();
    }
    return slots[page];
  }

  int allocateSlot() {
    int slot = taken.nextClearBit(firstFreeSlot);
    taken.set(slot);
    firstFreeSlot = slot + 1;
    return slot;
  }

  /** Takes the present pages and these slots as the last commit. */
  void markCommitted(int[] stateSlots) {
    committed = new BitSet();
    pages.stream().forEach(page -> committed.set(slots[page]));
    Arrays.stream(stateSlots).forEach(committed::set);
    taken = (BitSet) committed.clone();
    firstFreeSlot = 1;
  }

  int lastCommittedSlot() {
    return committed.length() - 1;
  }

  void write(DataOutput out) throws IOException {
    out.writeInt(pages.length());
    for (int page = 1; page < pages.length(); page++) {
      out.writeInt(slots[page]);
    }
  }

  /** Returns the last slot that is named, which may not exist. */
  long read(DataInput in) throws IOException {
    long last = 0;
    int length = in.readInt();
    for (int page = 1; page < length; page++) {
      slots = page < slots.length ? slots : Arrays.copyOf(slots, 2 * page);
      slots[page] = in.readInt();
      pages.set(page, slots[page] != 0);
      last = Math.max(last, Integer.toUnsignedLong(slots[page]));
    }
    return last;
  }
}
