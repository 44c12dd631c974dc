package org.bangfile.solr.internal.facet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.common.util.SimpleOrderedMap;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.facet.FacetField;
import org.apache.solr.search.facet.FacetQuery;
import org.apache.solr.search.facet.FacetRange;
import org.apache.solr.search.facet.FacetRequest;
import org.bangfile.lucene.Aggregation;
import org.bangfile.lucene.Group;
import org.bangfile.lucene.internal.server.Hidden;
import org.jspecify.annotations.Nullable;

/** Translates the JSON facets of one request. */
record JsonNodes(SolrQueryRequest request, boolean isShard) {
  /** A facet that splits its docs into buckets. */
  interface Node {
    Aggregation aggregation();

    /** The most groups that it makes, with those within them. */
    long groups();

    NamedList<Object> answer(List<Group> groups);
  }

  /** Returns the answer of a facet under the top or under queries, or null if it cannot walk. */
  @Nullable NamedList<Object> walk(Part part, FacetRequest facet, List<Query> above)
      throws Unserved, IOException {
    checkOptions(facet, above.isEmpty());
    if (!(facet instanceof FacetQuery)) {
      Node node = node(facet);
      List<Group> groups = part.aggregate(above, node.aggregation());
      return groups == null ? null : node.answer(groups);
    }
    Query own = Hidden.find(facet, "q", Query.class);
    List<Query> queries = new ArrayList<>(above);
    queries.add(own == null ? new MatchAllDocsQuery() : own);
    NamedList<Object> bucket = statistics(part, facet, queries);
    for (Map.Entry<String, FacetRequest> inner : facet.getSubFacets().entrySet()) {
      NamedList<Object> answer = bucket == null ? null : walk(part, inner.getValue(), queries);
      if (bucket == null || answer == null) {
        return null;
      }
      if (!bucket.get("count").equals(0L)) {
        bucket.add(inner.getKey(), answer);
      }
    }
    return bucket;
  }

  /** Returns the top bucket without its facets, or null if it cannot walk. */
  @Nullable NamedList<Object> walkTop(Part part, FacetRequest top, long count)
      throws Unserved, IOException {
    if (count > 0 && !top.getFacetStats().isEmpty()) {
      return statistics(part, top, List.of());
    }
    NamedList<Object> bucket = new SimpleOrderedMap<>();
    bucket.add("count", count);
    return bucket;
  }

  private @Nullable NamedList<Object> statistics(Part part, FacetRequest facet, List<Query> queries)
      throws Unserved, IOException {
    JsonBucket contents = new JsonBucket(this, facet.getFacetStats(), Map.of());
    List<Group> all = part.aggregate(queries, contents.addTo(Aggregation.all()));
    return all == null ? null : contents.fill(null, all);
  }

  static void checkOptions(FacetRequest facet, boolean mayExclude) throws Unserved {
    Unserved.when(Hidden.get(facet, "processEmpty", Boolean.class), "it has processEmpty");
    FacetRequest.Domain domain = Exclusions.domainOf(facet);
    Unserved.when(
        domain != null
            && (domain.explicitQueries != null
                || domain.joinField != null
                || domain.graphField != null
                || domain.toParent
                || domain.toChildren
                || domain.filters != null
                || (domain.excludeTags != null && !mayExclude)),
        "it changes its domain, other than by excludeTags at the top");
  }

  Node node(FacetRequest facet) throws Unserved, IOException {
    JsonBucket contents = new JsonBucket(this, facet.getFacetStats(), facet.getSubFacets());
    Node node =
        switch (facet) {
          case FacetField terms -> new JsonTerms(this, terms, contents);
          case FacetRange ranges -> new JsonRanges(this, ranges, contents);
          default -> throw new Unserved("it has a heatmap, or a query within terms or ranges");
        };
    Unserved.when(
        node.groups() > Column.MAX_GROUPS,
        "it could have more than " + Column.MAX_GROUPS + " groups");
    return node;
  }
}
