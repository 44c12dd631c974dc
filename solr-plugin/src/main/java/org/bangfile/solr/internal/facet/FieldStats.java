package org.bangfile.solr.internal.facet;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.params.StatsParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.handler.component.StatsComponent;
import org.apache.solr.handler.component.StatsField;
import org.apache.solr.handler.component.StatsValues;
import org.apache.solr.handler.component.StatsValuesFactory;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.schema.NumberType;
import org.bangfile.lucene.Aggregation;
import org.bangfile.lucene.internal.server.Hidden;
import org.bangfile.solr.internal.filter.Domain;
import org.bangfile.solr.internal.filter.Plan;
import org.jspecify.annotations.Nullable;

/**
 * Solr's component for {@code stats=true}. Each field walks its domain, or reads its fused docs.
 */
public final class FieldStats extends StatsComponent {
  private static final Set<StatsField.Stat> SIMPLE =
      EnumSet.of(
          StatsField.Stat.min,
          StatsField.Stat.max,
          StatsField.Stat.count,
          StatsField.Stat.missing,
          StatsField.Stat.sum,
          StatsField.Stat.mean);

  @Override
  public void prepare(ResponseBuilder response) throws IOException {
    Plan.prepareFacets(response, () -> super.prepare(response));
  }

  @Override
  public void process(ResponseBuilder response) throws IOException {
    Plan plan = Plan.forFacets(response);
    String[] asked = response.req.getParams().getParams(StatsParams.STATS_FIELD);
    if (plan == null || !response.doStats || asked == null) {
      super.process(response);
      return;
    }
    Map<String, StatsValues> all = new LinkedHashMap<>();
    for (String each : asked) {
      StatsField field = new StatsField(response, each);
      Domain domain = Part.domainOf(plan, Hidden.get(field, "localParams", SolrParams.class));
      StatsValues walked =
          new Part(domain, "stats " + field.getOutputKey())
              .attempt(part -> walk(part, field, response.req));
      all.put(
          field.getOutputKey(),
          walked != null ? walked : field.computeLocalStatsValues(plan.docsOf(domain)));
    }
    response.rsp.add("stats", convertToResponse(all));
  }

  private static @Nullable StatsValues walk(Part part, StatsField field, SolrQueryRequest request)
      throws Unserved, IOException {
    Unserved.when(
        field.getSchemaField() == null
            || request.getParams().getFieldParams(field.getOutputKey(), StatsParams.STATS_FACET)
                != null,
        "it is of a function, or has stats.facet");
    for (StatsField.Stat stat : StatsField.Stat.values()) {
      Unserved.when(field.calculateStats(stat) && !SIMPLE.contains(stat), "it asks for " + stat);
    }
    Column column = Column.ofNumbers(request.getSearcher(), field.getSchemaField().getName());
    List<org.bangfile.lucene.Group> all =
        part.aggregate(List.of(), column.withStats(Aggregation.all()));
    if (all == null) {
      return null;
    }
    DoubleSummaryStatistics stats = all.getFirst().doubleStats(column.name());
    // Solr takes them as it does those of a shard.
    NamedList<Object> found = new NamedList<>();
    found.add("count", stats.getCount());
    found.add("missing", Cells.docsIn(all) - stats.getCount());
    found.add("sum", stats.getSum());
    if (stats.getCount() > 0) {
      boolean dates = column.type() == NumberType.DATE;
      found.add("min", dates ? column.toObject((long) stats.getMin()) : (Object) stats.getMin());
      found.add("max", dates ? column.toObject((long) stats.getMax()) : (Object) stats.getMax());
    }
    StatsValues values = StatsValuesFactory.createStatsValues(field);
    values.accumulate(found);
    return values;
  }
}
