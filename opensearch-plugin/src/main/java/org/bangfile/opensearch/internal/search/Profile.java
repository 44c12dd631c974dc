package org.bangfile.opensearch.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.bangfile.lucene.internal.plan.Reasons;
import org.bangfile.lucene.internal.server.Notes;
import org.opensearch.search.internal.SearchContext;
import org.opensearch.search.profile.ProfileResult;
import org.opensearch.search.profile.ProfileShardResult;
import org.opensearch.search.profile.query.QueryProfileShardResult;

/** Adds the steps of a search to its profile, as a last node of the query that took no time. */
final class Profile {
  private Profile() {}

  static void addSteps(SearchContext search, Notes notes) {
    if (!notes.isProfiled() || !search.queryResult().hasProfileResults()) {
      return;
    }
    if (notes.steps().stream().noneMatch(step -> step.startsWith("query"))) {
      notes.stock("query", whyNot(search));
    }
    List<String> steps = notes.steps();
    ProfileShardResult profile = search.queryResult().consumeProfileResult();
    List<QueryProfileShardResult> searches = new ArrayList<>(profile.getQueryProfileResults());
    QueryProfileShardResult main = searches.getFirst();
    List<ProfileResult> nodes = new ArrayList<>(main.getQueryResults());
    nodes.add(
        new ProfileResult(
            "BangPlan",
            "the way that each segment took",
            Map.of(),
            Map.of("steps", steps),
            0,
            List.of()));
    searches.set(
        0, new QueryProfileShardResult(nodes, main.getRewriteTime(), main.getCollectorResult()));
    search
        .queryResult()
        .profileResults(
            new ProfileShardResult(
                searches,
                profile.getAggregationProfileResults(),
                profile.getFetchProfileResult(),
                profile.getNetworkTime()));
  }

  private static String whyNot(SearchContext search) {
    return search.searcher().getLeafContexts().stream()
        .map(leaf -> Reasons.ofUnplanned(leaf.reader()))
        .distinct()
        .collect(Collectors.joining("; "));
  }
}
