package org.bangfile.lucene.internal.group;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A batch of docs, with at most one value in each input of an aggregation. */
interface Rows {
  int count();

  /** Returns a value for each doc, which stays until the next batch. */
  long[] values(int input) throws IOException;

  /** Says which of {@link #values} mean nothing, once they are read. Null if all do. */
  boolean @Nullable [] missing(int input);
}
