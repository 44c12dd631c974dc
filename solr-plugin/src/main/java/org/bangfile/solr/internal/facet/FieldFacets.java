package org.bangfile.solr.internal.facet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.search.Query;
import org.apache.solr.common.params.FacetParams;
import org.apache.solr.common.params.GroupParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.common.util.SimpleOrderedMap;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.request.IntervalFacets;
import org.apache.solr.request.SimpleFacets;
import org.apache.solr.search.DocSet;
import org.apache.solr.search.QParser;
import org.apache.solr.search.SyntaxError;
import org.bangfile.lucene.Aggregation;
import org.bangfile.lucene.Group;
import org.bangfile.lucene.internal.server.Hidden;
import org.bangfile.solr.internal.filter.Plan;

/** Counts {@code facet.field}, {@code facet.query} and {@code facet.interval}. */
final class FieldFacets extends SimpleFacets {
  private final Plan plan;

  FieldFacets(ResponseBuilder response, SolrParams params, Plan plan) {
    super(response.req, DocSet.empty(), params, response);
    this.plan = plan;
  }

  /** The docs of a domain are only found for a facet that needs them. */
  @Override
  protected DocSet computeDocSet(DocSet none, List<String> excludedTags) {
    return none;
  }

  @Override
  protected ParsedParams parseParams(String type, String param) throws SyntaxError, IOException {
    ParsedParams parsed = super.parseParams(type, param);
    return type.equals(FacetParams.FACET_HEATMAP) ? withDocs(parsed) : parsed;
  }

  private ParsedParams withDocs(ParsedParams parsed) throws IOException {
    return parsed.withDocs(plan.docsOf(Part.domainOf(plan, parsed.localParams)));
  }

  private Part partOf(String type, ParsedParams parsed) {
    return new Part(Part.domainOf(plan, parsed.localParams), type + " " + parsed.key);
  }

  @Override
  public void getFacetQueryCount(ParsedParams parsed, NamedList<Integer> counts)
      throws SyntaxError, IOException {
    Integer count =
        partOf(FacetParams.FACET_QUERY, parsed)
            .attempt(
                part -> {
                  Query query = QParser.getParser(parsed.facetValue, req).getQuery();
                  Unserved.when(
                      query == null || parsed.params.getBool(GroupParams.GROUP_FACET, false),
                      "it is empty or grouped");
                  List<Group> all = part.aggregate(List.of(query), Aggregation.all());
                  return all == null ? null : (int) Cells.docsIn(all);
                });
    if (count == null) {
      super.getFacetQueryCount(withDocs(parsed), counts);
    } else {
      counts.add(parsed.key, count);
    }
  }

  @Override
  protected NamedList<Integer> getListedTermCounts(
      String field, ParsedParams parsed, List<String> terms) throws IOException {
    return super.getListedTermCounts(field, withDocs(parsed), terms);
  }

  @Override
  public NamedList<Integer> getTermCounts(String field, ParsedParams parsed) throws IOException {
    NamedList<Integer> counts =
        partOf(FacetParams.FACET_FIELD, parsed)
            .attempt(
                part -> {
                  Column column = Column.of(searcher, field);
                  NamedList<Integer> walked =
                      new TermCounts(column, parsed.params, newBytesRefFilter(field, parsed.params))
                          .walk(part);
                  if (walked != null && !column.isText()) {
                    // For no docs, this only adds Solr's warning about the least count.
                    super.getTermCounts(field, parsed);
                  }
                  return walked;
                });
    return counts != null ? counts : super.getTermCounts(field, withDocs(parsed));
  }

  @Override
  public NamedList<Object> getFacetIntervalCounts() throws IOException, SyntaxError {
    // For no docs, this has Solr's errors, and its keys in its order.
    NamedList<Object> all = super.getFacetIntervalCounts();
    for (int i = 0; i < all.size(); i++) {
      ParsedParams parsed =
          parseParams(FacetParams.FACET_INTERVAL, global.getParams(FacetParams.FACET_INTERVAL)[i]);
      List<IntervalFacets.FacetInterval> intervals = intervals(parsed);
      int[] counts =
          partOf(FacetParams.FACET_INTERVAL, parsed)
              .attempt(
                  part ->
                      new Cells(
                              Column.ofNumbers(searcher, parsed.facetValue),
                              intervals.stream().map(FieldFacets::spanOf).toList())
                          .count(part.domain(), part.name()));
      if (counts == null) {
        counts =
            intervals(withDocs(parsed)).stream()
                .mapToInt(IntervalFacets.FacetInterval::getCount)
                .toArray();
      }
      NamedList<Integer> byKey = new SimpleOrderedMap<>();
      for (int each = 0; each < counts.length; each++) {
        byKey.add(intervals.get(each).getKey(), counts[each]);
      }
      all.setVal(i, byKey);
    }
    return all;
  }

  private List<IntervalFacets.FacetInterval> intervals(ParsedParams parsed)
      throws IOException, SyntaxError {
    String[] texts =
        parsed.required.getFieldParams(parsed.facetValue, FacetParams.FACET_INTERVAL_SET);
    List<IntervalFacets.FacetInterval> intervals = new ArrayList<>();
    new IntervalFacets(
            searcher.getSchema().getField(parsed.facetValue),
            searcher,
            parsed.docs,
            texts,
            parsed.params)
        .forEach(intervals::add);
    return intervals;
  }

  private static Span spanOf(IntervalFacets.FacetInterval interval) {
    return Hidden.get(interval, "includeNoDocs", Boolean.class)
        ? Span.EMPTY
        : new Span(
            Hidden.get(interval, "startLimit", Long.class),
            Hidden.get(interval, "endLimit", Long.class));
  }
}
