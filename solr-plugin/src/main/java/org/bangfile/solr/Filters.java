package org.bangfile.solr;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.ExtendedQuery;
import org.apache.solr.search.QParser;
import org.apache.solr.search.QueryUtils;
import org.apache.solr.search.SyntaxError;
import org.apache.solr.search.WrappedQuery;
import org.bangfile.lucene.BangQueries;
import org.bangfile.lucene.Composite;

/** Fuses those filters of a request that Solr treats alike. */
@SuppressWarnings("ReferenceEquality") // Solr excludes a tagged filter by its identity.
final class Filters {
  /** A filter can only be cached, or excluded from a facet, as a whole. */
  private record Treatment(boolean cache, int cost, Set<Object> tags) {}

  private final SolrQueryRequest request;
  private final Composite[] composites;
  private final Map<Object, Collection<Object>> parsersByTag;

  @SuppressWarnings("unchecked") // As QParser writes it.
  Filters(SolrQueryRequest request) {
    this.request = request;
    composites = CompositeField.declaredIn(request.getSchema());
    parsersByTag =
        (Map<Object, Collection<Object>>) request.getContext().getOrDefault("tags", Map.of());
  }

  /** Returns the list itself if none of it can take the fast path. */
  List<Query> fuse(List<Query> filters) throws SyntaxError {
    List<Query> result = new ArrayList<>();
    Map<Treatment, List<Query>> groups = new LinkedHashMap<>();
    for (Query filter : filters) {
      if (filter == null || unwrap(filter) instanceof ExtendedQuery || isNegative(filter)) {
        result.add(filter);
      } else {
        groups.computeIfAbsent(treatmentOf(filter), unused -> new ArrayList<>()).add(filter);
      }
    }
    boolean changed = false;
    for (Map.Entry<Treatment, List<Query>> group : groups.entrySet()) {
      List<Query> fused = fuse(group.getValue(), group.getKey());
      changed |= fused != group.getValue();
      result.addAll(fused);
    }
    return changed ? result : filters;
  }

  private List<Query> fuse(List<Query> group, Treatment treatment) {
    BooleanQuery.Builder builder = new BooleanQuery.Builder();
    try {
      group.forEach(filter -> builder.add(unwrap(filter), BooleanClause.Occur.FILTER));
      BooleanQuery all = builder.build();
      BooleanQuery fast = (BooleanQuery) BangQueries.accelerate(all, composites);
      return fast == all
          ? group
          : fast.clauses().stream().map(clause -> treat(required(clause), treatment)).toList();
    } catch (IndexSearcher.TooManyClauses e) {
      // Solr has no limit on the number of filters.
      return group;
    }
  }

  /** Fusing lifts the clauses of a conjunction out of it, its prohibited ones too. */
  private static Query required(BooleanClause clause) {
    return clause.isRequired()
        ? clause.query()
        : new BooleanQuery.Builder()
            .add(new MatchAllDocsQuery(), BooleanClause.Occur.FILTER)
            .add(clause)
            .build();
  }

  private Treatment treatmentOf(Query filter) throws SyntaxError {
    Set<Object> tags = new HashSet<>();
    for (Map.Entry<Object, Collection<Object>> tag : parsersByTag.entrySet()) {
      for (Object tagged : tag.getValue()) {
        if (tagged instanceof QParser parser && parser.getQuery() == filter) {
          tags.add(tag.getKey());
        }
      }
    }
    return filter instanceof WrappedQuery options
        ? new Treatment(options.getCache(), options.getCost(), tags)
        : new Treatment(true, 0, tags);
  }

  /** Makes a clause a filter of its own. */
  private Query treat(Query clause, Treatment treatment) {
    // Solr would take a clause that only prohibits, and so matches nothing, for "all the rest".
    WrappedQuery filter =
        new WrappedQuery(isNegative(clause) ? new ConstantScoreQuery(clause) : clause);
    filter.setCache(treatment.cache);
    filter.setCost(treatment.cost);
    QParser parser =
        new QParser(null, null, request.getParams(), request) {
          @Override
          public Query parse() {
            return filter;
          }
        };
    parsersByTag.forEach(
        (tag, parsers) -> {
          if (treatment.tags.contains(tag)) {
            parsers.add(parser);
          }
        });
    return filter;
  }

  private static Query unwrap(Query filter) {
    return filter instanceof WrappedQuery wrapped ? wrapped.getWrappedQuery() : filter;
  }

  private static boolean isNegative(Query filter) {
    return QueryUtils.getAbs(filter) != filter;
  }
}
