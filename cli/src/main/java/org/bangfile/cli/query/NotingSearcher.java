package org.bangfile.cli.query;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.Query;
import org.bangfile.cli.table.InputException;
import org.bangfile.lucene.BangSearcher;
import org.bangfile.lucene.internal.plan.WalkObserver;

/** A searcher that can keep the way which each segment took, for {@code --explain}. */
public final class NotingSearcher extends BangSearcher implements WalkObserver {
  private final Set<String> steps = new LinkedHashSet<>();
  private boolean notes;

  public NotingSearcher(IndexReader reader) {
    super(reader);
    setQueryCache(null);
  }

  public void startNoting() {
    notes = true;
  }

  @Override
  public void walked() {}

  @Override
  public boolean wantsReasons() {
    return notes;
  }

  @Override
  public void chose(LeafReaderContext segment, Query part, boolean walks, String reason) {
    if (notes) {
      steps.add(
          "segment %s %s: %s"
              .formatted(
                  segment.ord + 1,
                  walks ? "walks" : "runs as stock Lucene",
                  InputException.printable(reason)));
    }
  }

  /** Returns the steps of the searches so far. */
  public Collection<String> steps() {
    return steps.isEmpty()
        ? List.of("no composite was walked: the columns' own fields answered")
        : steps;
  }
}
