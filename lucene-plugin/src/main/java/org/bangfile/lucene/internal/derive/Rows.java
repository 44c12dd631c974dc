package org.bangfile.lucene.internal.derive;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.util.IORunnable;
import org.bangfile.lucene.internal.format.ColumnCoding;
import org.bangfile.lucene.internal.format.PointBuffer;
import org.bangfile.lucene.internal.write.PointSource;
import org.jspecify.annotations.Nullable;

/**
 * The members side by side: the keys of each doc that is a point of the composite, in doc order.
 */
final class Rows implements PointSource {
  /** The flags of a doc are the counts of its members, or-ed together. */
  private static final int SEVERAL_FLAG = Window.SEVERAL;

  private final List<Member> members;
  private final int maxDoc;
  private final boolean keepsEmpty;

  /** Creates the rows, with or without those of the docs that have no value in any member. */
  Rows(List<Member> members, int maxDoc, boolean keepsEmpty) {
    this.members = members;
    this.maxDoc = maxDoc;
    this.keepsEmpty = keepsEmpty;
  }

  int columns() {
    return members.stream().mapToInt(Member::columns).sum();
  }

  @Override
  public long maxPoints() {
    long present = members.stream().mapToLong(member -> member.description().docCount()).sum();
    return keepsEmpty ? maxDoc : Math.min(maxDoc, present);
  }

  @Override
  public void read(PointBuffer batch, IORunnable drain) throws IOException {
    read(batch, drain, null);
  }

  /** Reads the rows, and writes the docs that have several values in a member to {@code apart}. */
  void read(PointBuffer batch, IORunnable drain, @Nullable DataOutput apart) throws IOException {
    Pass pass = new Pass(apart);
    PointBuffer spare = new PointBuffer(columns(), Window.DOCS);
    int doc = 0;
    while (doc < maxDoc) {
      int docs = Math.min(Window.DOCS, maxDoc - doc);
      if (batch.size + docs <= batch.capacity()) {
        pass.append(doc, docs, batch);
      } else {
        // Not every doc is a row, and a batch is only drained when a row does not fit.
        spare.size = 0;
        pass.append(doc, docs, spare);
        for (int row = 0; row < spare.size; row++) {
          if (batch.size == batch.capacity()) {
            drain.run();
          }
          batch.add(spare, row);
        }
      }
      doc += docs;
    }
  }

  /** Returns the rows of about so many docs, one from each stretch, without reading the others. */
  PointBuffer sample(int size) throws IOException {
    // A fixed seed: the same docs always make the same file.
    SplittableRandom random = new SplittableRandom(0);
    int stretch = Math.ceilDiv(maxDoc, size);
    PointBuffer sample = new PointBuffer(columns(), size);
    Pass pass = new Pass(null);
    for (long first = 0; first < maxDoc; first += stretch) {
      pass.append((int) random.nextLong(first, Math.min(first + stretch, maxDoc)), 1, sample);
    }
    return sample;
  }

  /** A cursor on each member. */
  private final class Pass {
    private final ValueCursor[] cursors = new ValueCursor[members.size()];
    private final Window[] windows = {new Window(1, Window.DOCS), new Window(2, Window.DOCS)};
    private final byte[] flags = new byte[Window.DOCS];
    private final @Nullable DataOutput apart;
    private final boolean keepsAll;

    Pass(@Nullable DataOutput apart) throws IOException {
      this.apart = apart;
      for (int i = 0; i < cursors.length; i++) {
        cursors[i] = members.get(i).cursors().get();
      }
      keepsAll = keepsEmpty && members.stream().allMatch(member -> member.severalCount() == 0);
    }

    /** Appends the rows of so many docs to a batch that has room for them all. */
    void append(int firstDoc, int docs, PointBuffer batch) throws IOException {
      int at = batch.size;
      Arrays.fill(flags, 0, docs, Window.NONE);
      int column = 0;
      for (int i = 0; i < cursors.length; i++) {
        Member member = members.get(i);
        Window window = windows[member.columns() - 1];
        cursors[i].read(firstDoc, docs, window);
        for (int dimension = 0; dimension < member.columns(); dimension++) {
          toKeys(member, dimension, window, docs);
          System.arraycopy(window.values[dimension], 0, batch.columns[column++], at, docs);
        }
        for (int doc = 0; !keepsAll && doc < docs; doc++) {
          flags[doc] |= window.counts[doc];
        }
      }
      for (int doc = 0; doc < docs; doc++) {
        batch.docs[at + doc] = firstDoc + doc;
      }
      if (keepsAll) {
        batch.size += docs;
        return;
      }
      for (int doc = 0; doc < docs; doc++) {
        if ((flags[doc] & SEVERAL_FLAG) == 0) {
          if (keepsEmpty || flags[doc] != Window.NONE) {
            batch.add(batch, at + doc);
          }
        } else if (apart != null) {
          apart.writeInt(firstDoc + doc);
        }
      }
    }

    private static void toKeys(Member member, int dimension, Window window, int docs) {
      ColumnCoding coding = member.description().codings().get(dimension);
      long[] keys = window.values[dimension];
      coding.toKeys(keys, docs);
      if (member.description().hasMissing()) {
        long missing = member.description().missingKey(dimension);
        for (int doc = 0; doc < docs; doc++) {
          keys[doc] = window.counts[doc] == Window.NONE ? missing : keys[doc];
        }
      }
    }
  }
}
