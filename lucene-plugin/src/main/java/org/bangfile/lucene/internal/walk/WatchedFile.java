package org.bangfile.lucene.internal.walk;

import org.apache.lucene.index.PointValues;
import org.bangfile.lucene.internal.read.BangPointValues;
import org.jspecify.annotations.Nullable;

/**
 * A BANG file as one search reads it.
 *
 * @param watched points as a wrapping reader gave them. If it has a deadline, asking them anything
 *     throws once that has passed.
 */
public record WatchedFile(BangPointValues values, @Nullable PointValues watched, int maxDoc) {
  void checkDeadline() {
    if (watched != null) {
      watched.getDocCount();
    }
  }

  /** Whether no doc has several points. */
  public boolean hasOnePointPerDoc() {
    return values.size() == values.getDocCount();
  }
}
