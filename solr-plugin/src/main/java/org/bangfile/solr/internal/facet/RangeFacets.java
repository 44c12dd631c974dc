package org.bangfile.solr.internal.facet;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import org.apache.solr.common.params.FacetParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.handler.component.RangeFacetProcessor;
import org.apache.solr.handler.component.RangeFacetRequest;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.search.DocSet;
import org.apache.solr.search.SyntaxError;
import org.bangfile.solr.internal.filter.Plan;
import org.jspecify.annotations.Nullable;

/** Counts all the ranges of a {@code facet.range} in one walk. */
final class RangeFacets extends RangeFacetProcessor {
  private final Plan plan;

  /** The counts of the facet at hand, in the order of its ranges, if it has walked. */
  private PrimitiveIterator.@Nullable OfInt walked;

  RangeFacets(ResponseBuilder response, Plan plan) {
    super(response.req, DocSet.empty(), response.req.getParams(), response);
    this.plan = plan;
  }

  @Override
  public void getFacetRangeCounts(RangeFacetRequest facet, NamedList<Object> all)
      throws IOException, SyntaxError {
    int[] counts =
        new Part(
                plan.without(facet.getExcludeTags()),
                FacetParams.FACET_RANGE + " " + facet.getKey())
            .attempt(
                part -> {
                  Unserved.when(
                      facet.getMethod() != FacetParams.FacetRangeMethod.FILTER
                          || facet.isGroupFacet(),
                      "it names a method, or is grouped");
                  Column column = Column.ofNumbers(searcher, facet.getSchemaField().getName());
                  List<Span> spans =
                      facet.getFacetRanges().stream()
                          .map(
                              range ->
                                  Span.of(
                                      column,
                                      range.lower,
                                      range.includeLower,
                                      range.upper,
                                      range.includeUpper))
                          .toList();
                  return new Cells(column, spans).count(part.domain(), part.name());
                });
    walked = counts == null ? null : Arrays.stream(counts).iterator();
    super.getFacetRangeCounts(facet, all);
  }

  @Override
  protected DocSet computeDocSet(DocSet none, List<String> excludedTags) throws IOException {
    return walked != null ? none : plan.docsOf(plan.without(excludedTags));
  }

  @Override
  protected int rangeCount(DocSet docs, RangeFacetRequest facet, RangeFacetRequest.FacetRange range)
      throws IOException, SyntaxError {
    return walked != null ? walked.nextInt() : super.rangeCount(docs, facet, range);
  }
}
