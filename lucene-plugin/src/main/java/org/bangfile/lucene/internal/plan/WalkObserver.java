package org.bangfile.lucene.internal.plan;

/** A searcher that wants to know which segments a BANG directory answered, for a profile. */
public interface WalkObserver {
  /** Called by any searching thread, each time that a directory gives a segment's hits or count. */
  void walked();
}
