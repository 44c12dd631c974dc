package org.bangfile.lucene.internal.plan;

import java.io.IOException;
import org.apache.lucene.search.FieldDoc;
import org.apache.lucene.util.Bits;
import org.bangfile.lucene.internal.walk.Frontier;
import org.bangfile.lucene.internal.walk.TopHits;
import org.bangfile.lucene.internal.walk.TopWalk;
import org.jspecify.annotations.Nullable;

/** The leading field of a sort, as ranks of the points of one segment's BANG file. */
sealed interface SortKey permits ColumnKey, DistanceKey {
  /**
   * The place of a value among the ranks.
   *
   * @param ties whether it is that rank's own value. If not, it comes just before it.
   */
  record Place(long rank, boolean ties) {}

  /** Returns the value of a rank, as a {@link FieldDoc} has it. */
  @Nullable Object value(long rank) throws IOException;

  Place placeOf(@Nullable Object value) throws IOException;

  /** Returns the walk that finds the first hits in a frontier's box. */
  TopWalk walk(Frontier frontier, @Nullable Bits accepted, TopHits hits) throws IOException;

  /** Whether a doc that the walk does not rank may yet be among the first. */
  default boolean mayHaveMissed(TopHits hits) {
    return false;
  }
}
