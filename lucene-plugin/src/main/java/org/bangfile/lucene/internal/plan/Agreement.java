package org.bangfile.lucene.internal.plan;

import java.io.IOException;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.FixedBitSet;
import org.bangfile.lucene.internal.composite.Member;
import org.bangfile.lucene.internal.walk.FileSearch;
import org.jspecify.annotations.Nullable;

/**
 * The docs in which the field of a {@code Composite} and one of its attributes disagree about
 * whether there is a value. A doc that was rejected halfway is one, but it is also deleted.
 *
 * @param differing docs with the composite, that have the attribute in only one of the two
 * @param lacking docs with the attribute, but not the composite
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Agreement(int @Nullable [] differing, int @Nullable [] lacking) {
  /** More docs than this are not listed, but stand as null. */
  private static final int MAX_LISTED = 256;

  private static final Agreement FULL = new Agreement(new int[0], new int[0]);
  private static final Agreement NONE = new Agreement(null, null);

  /** Compares the composite's points that have an attribute with that attribute's own. */
  static Agreement of(FileSearch present, Member member, @Nullable PointValues own)
      throws IOException {
    PointValues composite = present.file().values();
    int maxDoc = present.file().maxDoc();
    if (own == null
        || own.getNumDimensions() != member.type().dimensions()
        || own.getBytesPerDimension() != member.type().width) {
      return NONE;
    }
    if (present.matchesEveryDoc() && own.getDocCount() == maxDoc && own.size() == maxDoc) {
      return FULL;
    }
    FixedBitSet twice = new FixedBitSet(maxDoc);
    FixedBitSet owning = docsOf(own, twice);
    FixedBitSet repeated = new FixedBitSet(maxDoc);
    FixedBitSet composed = docsOf(composite, repeated);
    FixedBitSet differing = new FixedBitSet(maxDoc);
    differing.or(present.collect().iterator());
    differing.xor(owning);
    // A doc with several values has several points, unless one came after the composite was made.
    twice.andNot(repeated);
    differing.or(twice);
    differing.and(composed);
    owning.andNot(composed);
    return new Agreement(list(differing), list(owning));
  }

  /** Returns the docs that have points, and sets those in {@code twice} that have several. */
  private static FixedBitSet docsOf(PointValues values, FixedBitSet twice) throws IOException {
    FixedBitSet docs = new FixedBitSet(twice.length());
    Quantiles.forEachDoc(
        values.getPointTree(),
        doc -> {
          if (docs.getAndSet(doc)) {
            twice.set(doc);
          }
        });
    return docs;
  }

  private static int @Nullable [] list(FixedBitSet docs) {
    int count = docs.cardinality();
    if (count > MAX_LISTED) {
      return null;
    }
    int[] listed = new int[count];
    for (int i = 0; i < count; i++) {
      listed[i] = docs.nextSetBit(i == 0 ? 0 : listed[i - 1] + 1);
    }
    return listed;
  }

  /** Whether the composite is right about each live doc that it has. */
  boolean holdsFor(@Nullable Bits live) {
    return allDeleted(differing, live);
  }

  /** Whether the composite has each live doc that has the attribute. */
  boolean isCompleteFor(@Nullable Bits live) {
    return allDeleted(lacking, live);
  }

  private static boolean allDeleted(int @Nullable [] docs, @Nullable Bits live) {
    if (docs == null) {
      return false;
    }
    for (int doc : docs) {
      if (live == null || live.get(doc)) {
        return false;
      }
    }
    return true;
  }
}
