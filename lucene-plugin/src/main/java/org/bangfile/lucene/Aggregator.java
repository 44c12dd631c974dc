package org.bangfile.lucene;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.Collector;
import org.apache.lucene.search.CollectorManager;
import org.apache.lucene.search.FilterCollector;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.LeafCollector;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.bangfile.lucene.internal.group.DocValuesCollector;
import org.bangfile.lucene.internal.group.SegmentGroups;
import org.bangfile.lucene.internal.group.Tally;
import org.bangfile.lucene.internal.plan.GroupedSearch;
import org.bangfile.lucene.internal.plan.Planner;
import org.bangfile.lucene.internal.plan.Shortcut;
import org.jspecify.annotations.Nullable;

/**
 * Aggregates the hits of a query one segment at a time, for a server that has its own searcher.
 * Others call {@link BangSearcher#aggregate}. It is for one thread.
 *
 * <pre>{@code
 * Aggregator aggregator = new Aggregator(searcher, query, aggregation);
 * for (LeafReaderContext segment : searcher.getLeafContexts()) {
 *   if (!aggregator.walk(segment)) {
 *     // Collect that segment's live hits, with this collector or with one's own.
 *   }
 * }
 * List<Group> groups = aggregator.groups();
 * }</pre>
 */
public final class Aggregator implements Collector {
  private final GroupedSearch search;
  private final Aggregation aggregation;
  private List<Tally> tallies = List.of();
  private @Nullable DocValuesCollector finished;

  /** Creates an aggregator for the segments of a searcher, whose timeout it obeys. */
  public Aggregator(IndexSearcher searcher, Query query, Aggregation aggregation) {
    this(
        new GroupedSearch(
            new Planner(searcher.getLeafContexts()), searcher, query, aggregation.spec),
        aggregation);
  }

  Aggregator(GroupedSearch search, Aggregation aggregation) {
    this.search = search;
    this.aggregation = aggregation;
  }

  /** Whether {@link #walk} may serve any segment: one composite has to have every field. */
  public boolean canWalk() {
    return search.canWalk();
  }

  /**
   * Adds all the live hits of a segment from its directory. Returns false, and adds nothing, if the
   * directory cannot serve, would be slower than collecting, or ran out of time.
   */
  public boolean walk(LeafReaderContext segment) throws IOException {
    List<Tally> walked = search.walk(segment);
    if (walked != null) {
      add(walked);
    }
    return walked != null;
  }

  private void add(List<Tally> more) {
    tallies = Tally.merge(tallies, more);
  }

  /** Returns a collector that reads doc values. Its hits count once it has been finished. */
  @Override
  public LeafCollector getLeafCollector(LeafReaderContext segment) {
    SegmentGroups groups = search.start(segment);
    DocValuesCollector spare = finished;
    finished = null;
    return new DocValuesCollector(groups, spare) {
      @Override
      public void finish() throws IOException {
        super.finish();
        add(groups.finish());
        finished = this;
      }
    };
  }

  @Override
  public ScoreMode scoreMode() {
    return ScoreMode.COMPLETE_NO_SCORES;
  }

  /** Returns the groups of the segments that were added, and starts again with none. */
  public List<Group> groups() {
    List<Tally> found = tallies;
    tallies = List.of();
    return aggregation.groupsOf(found);
  }

  /** Gives each slice of a search its own aggregator, and merges their groups. */
  record Manager(GroupedSearch search, Aggregation aggregation)
      implements CollectorManager<Slice, List<Group>> {
    @Override
    public Slice newCollector() {
      return new Slice(new Aggregator(search, aggregation));
    }

    @Override
    public List<Group> reduce(Collection<Slice> slices) {
      List<Tally> all = List.of();
      for (Slice slice : slices) {
        all = Tally.merge(all, slice.aggregator.tallies);
      }
      return aggregation.groupsOf(all);
    }
  }

  static final class Slice extends FilterCollector implements Shortcut {
    private final Aggregator aggregator;

    Slice(Aggregator aggregator) {
      super(aggregator);
      this.aggregator = aggregator;
    }

    @Override
    public @Nullable Weight answer(LeafReaderContext context, Weight weight) throws IOException {
      return aggregator.search.answer(context, weight, aggregator::add);
    }
  }
}
