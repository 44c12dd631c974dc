package org.bangfile.lucene.internal.plan;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.LeafCollector;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Weight;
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

  private final boolean readsOnlyMembers;
  private final Conjunction.Lazy filter;

  /** Plans a request on the searcher's index. */
  public GroupedSearch(Planner planner, IndexSearcher searcher, Query query, Spec spec) {

    this.searcher = searcher;
    filter = new Conjunction.Lazy(query, planner::isMember, searcher);
    this.spec = spec;
    inputs = spec.inputs();
    boolean members = planner.hasComposites();
    for (Input input : inputs) {
      members &= planner.isMember(input.field());
    }
    readsOnlyMembers = members;
  }

  /** Whether some segment has a composite with every field of the query and of the aggregation. */
  public boolean canWalk() {
    if (!readsOnlyMembers || !filter.get().isWhole()) {
      return false;
    }
    Set<String> fields = inputFields();
    filter.get().weight.query.clauses.forEach(clause -> fields.add(clause.field()));
    for (LeafReaderContext leaf : searcher.getLeafContexts()) {
      Segment segment = Segment.of(leaf.reader());
      if (segment != null && segment.catalog().best(List.of(), fields) != null) {
        return true;
      }
    }
    return false;
  }

  private Set<String> inputFields() {
    Set<String> fields = new HashSet<>();
    inputs.forEach(input -> fields.add(input.field()));
    return fields;
  }

  /** Returns the empty groups of a segment. */
  public SegmentGroups start(LeafReaderContext context) {
    return new SegmentGroups(spec, inputs, context.reader());
  }

  /**
   * As {@link Shortcut#answer}, given the weight that would be collected.
   *
   * @param walked takes the groups, if the directory gave them
   */
  public @Nullable Weight answer(
      LeafReaderContext context, Weight weight, Consumer<List<Tally>> walked) throws IOException {
    if (!readsOnlyMembers) {
      return weight;
    }
    WholeQuery whole = new WholeQuery(weight, context);
    List<Tally> groups =
        whole.hasFewHits(searcher)
            ? null
            : walk(context, whole.isFrequent(searcher) ? whole.cost : -1);
    if (groups == null) {
      return whole;
    }
    walked.accept(groups);
    return null;
  }

  /** Returns a segment's groups from its directory, or null if it had better be collected. */
  public @Nullable List<Tally> walk(LeafReaderContext context) throws IOException {
    return readsOnlyMembers ? walk(context, -1) : null;
  }

  /** Takes the most hits that the query cache has, or -1 if it has none. */
  private @Nullable List<Tally> walk(LeafReaderContext context, long cached) throws IOException {
    Conjunction known = filter.get();
    if (!known.isWhole()) {
      return null;
    }
    SegmentGroups groups = start(context);
    SegmentPlan plan = SegmentPlan.of(known.weight, context, inputFields());
    if (plan.matchesNone()) {
      return List.of();
    }
    Source source = plan.source;
    Segment segment = plan.segment;
    if (source == null || segment == null || source.derived() == null || !plan.walksEveryClause()) {
      return null;
    }
    NumberColumn[] columns = new NumberColumn[inputs.size()];
    int ordered = 0;
    for (int i = 0; i < columns.length; i++) {
      if (!(source.attributes().get(inputs.get(i).field()) instanceof DerivedAttribute attribute)) {
        return null;
      }
      NumberColumn column = attribute.column(groups.reading(i), segment);
      if (column == null) {
        return null;
      }
      columns[i] = column;
      ordered += attribute instanceof NumberAttribute ? Math.abs(attribute.trend()) : 0;
    }
    double hits = plan.expectedHits();
    double reading = Costs.readingDocValues(spec, ordered, hits, context.reader().maxDoc());
    SegmentPlan.Allowance allowance =
        () ->
            cached < 0
                ? plan.allowance(Long.MAX_VALUE, false) + hits * reading
                : Costs.allowed(searcher, Math.min(hits, (double) cached) * reading);
    Frontier frontier = plan.liveFrontier(Costs.summarizing(spec), allowance);
    if (frontier == null) {
      return null;
    }
    Summary summary =
        new DirectorySummary(groups, columns, source.file().field().pages().totals(), (long) hits);
    if (!frontier.summarize(summary, plan.deletions(), searcher.getTimeout())) {
      return null;
    }
    plan.reportWalk("aggregates", frontier);
    LeafCollector apart = new DocValuesCollector(groups, null);
    for (int doc : plan.liveMatchesApart()) {
      apart.collect(doc);
    }
    apart.finish();
    return groups.finish();
  }
}
