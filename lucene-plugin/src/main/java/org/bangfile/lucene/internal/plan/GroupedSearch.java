package org.bangfile.lucene.internal.plan;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.LeafCollector;
import org.apache.lucene.search.Query;
import org.bangfile.lucene.internal.group.DirectorySummary;
import org.bangfile.lucene.internal.group.DocValuesCollector;
import org.bangfile.lucene.internal.group.Input;
import org.bangfile.lucene.internal.group.SegmentGroups;
import org.bangfile.lucene.internal.group.Spec;
import org.bangfile.lucene.internal.group.Tally;
import org.bangfile.lucene.internal.walk.Frontier;
import org.bangfile.lucene.internal.walk.NumberColumn;
import org.bangfile.lucene.internal.walk.Summary;
import org.jspecify.annotations.Nullable;

/** An aggregation of a query's hits. Each segment takes its directory, or is collected. */
public final class GroupedSearch {
  private final IndexSearcher searcher;
  private final Spec spec;
  private final List<Input> inputs;
  private final Set<String> fields = new HashSet<>();

  /** Null if no directory can answer. */
  private final @Nullable FusedWeight weight;

  /** Plans a request on the searcher's index. */
  public GroupedSearch(Planner planner, IndexSearcher searcher, Query query, Spec spec) {
    this.searcher = searcher;
    this.spec = spec;
    inputs = spec.inputs();
    boolean allMembers = planner.hasComposites();
    for (Input input : inputs) {
      fields.add(input.field());
      allMembers &= planner.isMember(input.field());
    }
    Conjunction filter = allMembers ? Conjunction.of(query, planner::isMember) : null;
    weight = filter != null && filter.rest().isEmpty() ? filter.weight(searcher) : null;
  }

  /** Returns the empty groups of a segment. */
  public SegmentGroups start(LeafReaderContext context) {
    return new SegmentGroups(spec, inputs, context.reader());
  }

  /** Returns a segment's groups from its directory, or null if it had better be collected. */
  public @Nullable List<Tally> walk(LeafReaderContext context) throws IOException {
    if (weight == null) {
      return null;
    }
    SegmentGroups groups = start(context);
    SegmentPlan plan = new SegmentPlan(weight, context, fields);
    if (plan.matchesNone()) {
      return List.of();
    }
    Source source = plan.source;
    Segment segment = plan.segment;
    if (source == null || segment == null || source.derived() == null || !plan.walksEveryClause()) {
      return null;
    }
    NumberColumn[] columns = new NumberColumn[inputs.size()];
    for (int i = 0; i < columns.length; i++) {
      NumberColumn column =
          source.attributes().get(inputs.get(i).field()) instanceof DerivedAttribute attribute
              ? attribute.column(groups.reading(i), segment)
              : null;
      if (column == null) {
        return null;
      }
      columns[i] = column;
    }
    double hits = plan.expectedHits();
    Frontier frontier =
        plan.liveFrontier(Costs.summarizing(spec), hits * Costs.readingDocValues(spec));
    if (frontier == null) {
      return null;
    }
    Summary summary =
        new DirectorySummary(groups, columns, source.file().field().pages().totals(), (long) hits);
    if (!frontier.summarize(summary, plan.deletions(), searcher.getTimeout())) {
      return null;
    }
    plan.reportWalk("aggregates", frontier);
    LeafCollector apart = new DocValuesCollector(groups);
    for (int doc : plan.liveMatchesApart()) {
      apart.collect(doc);
    }
    apart.finish();
    return groups.finish();
  }
}
