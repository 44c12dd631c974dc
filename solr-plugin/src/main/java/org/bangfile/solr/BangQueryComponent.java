package org.bangfile.solr;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.search.Query;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrException.ErrorCode;
import org.apache.solr.common.params.CursorMarkParams;
import org.apache.solr.common.params.ShardParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.core.SolrCore;
import org.apache.solr.handler.component.QueryComponent;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.handler.component.ShardRequest;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.BasicResultContext;
import org.apache.solr.search.CursorMark;
import org.apache.solr.search.QueryLimits;
import org.apache.solr.search.QueryResult;
import org.apache.solr.util.plugin.SolrCoreAware;
import org.bangfile.solr.internal.filter.Domain;
import org.bangfile.solr.internal.filter.Fuser;
import org.bangfile.solr.internal.filter.Hits;
import org.bangfile.solr.internal.filter.Plan;
import org.bangfile.solr.internal.filter.Sightings;
import org.bangfile.solr.internal.filter.Steps;
import org.jspecify.annotations.Nullable;

/**
 * Solr's query component, which also walks a request's filters and its sort unless {@code
 * bang=false}. {@link BangCodecFactory} installs it.
 */
public final class BangQueryComponent extends QueryComponent implements SolrCoreAware {
  private final Sightings sightings = new Sightings();
  private @Nullable Declared declared;

  @Override
  public void inform(SolrCore core) {
    if (!COMPONENT_NAME.equals(getName())) {
      throw new SolrException(
          ErrorCode.SERVER_ERROR,
          "BangQueryComponent replaces Solr's own, so it needs name=\"query\", not " + getName());
    }
    declared = new Declared(core);
  }

  /** Returns null for a request that is left to Solr. */
  @Nullable Fuser fuser(SolrQueryRequest request) {
    return declared != null && request.getParams().getBool("bang", true)
        ? new Fuser(request, declared::composites, sightings)
        : null;
  }

  @Override
  public void prepare(ResponseBuilder response) throws IOException {
    super.prepare(response);
    Fuser fuser = fuser(response.req);
    if (fuser != null && response.getQuery() != null) {
      Plan.attach(response, fuser);
    }
  }

  @Override
  public void process(ResponseBuilder response) throws IOException {
    Plan plan = Plan.of(response);
    if (plan == null || !searches(response.req.getParams())) {
      if (plan != null) {
        plan.startFacetsAlone();
      }
      super.process(response);
      return;
    }
    Domain hits = plan.start();
    QueryResult walked = new Hits(response, hits).find();
    if (walked != null) {
      respond(response, walked);
      return;
    }
    Query query = response.getQuery();
    List<Query> filters = response.getFilters();
    response.setQuery(plan.scoredQuery());
    List<Query> fused = hits.filtersBeside(query);
    response.setFilters(fused.isEmpty() ? filters : fused);
    try {
      super.process(response);
    } finally {
      // Other components tell the filters apart by their identity.
      response.setQuery(query);
      response.setFilters(filters);
    }
  }

  /** A shard is also asked for the statistics of terms, and for docs by their ids. */
  private static boolean searches(SolrParams params) {
    return params.get(ShardParams.IDS) == null
        && !hasPurpose(params, ShardRequest.PURPOSE_GET_TERM_STATS);
  }

  private static boolean hasPurpose(SolrParams params, int purpose) {
    return (params.getInt(ShardParams.SHARDS_PURPOSE, 0) & purpose) != 0;
  }

  private void respond(ResponseBuilder response, QueryResult result) throws IOException {
    if (hasPurpose(response.req.getParams(), ShardRequest.PURPOSE_SET_TERM_STATS)) {
      response.req.getSearcher().getStatsCache().receiveGlobalStats(response.req);
    }
    response.setResult(result);
    if (QueryLimits.getCurrentLimits().maybeExitWithPartialResults("QueryComponent")) {
      return;
    }
    response.rsp.addResponse(new BasicResultContext(response));
    response.rsp.getToLog().add("hits", result.getDocList().matches());
    CursorMark next = response.getNextCursorMark();
    if (next != null && !response.req.getParams().getBool(ShardParams.IS_SHARD, false)) {
      response.rsp.add(CursorMarkParams.CURSOR_MARK_NEXT, next.getSerializedTotem());
    }
    doFieldSortValues(response, response.req.getSearcher());
    doPrefetch(response);
  }

  @Override
  public void handleResponses(ResponseBuilder response, ShardRequest request) {
    super.handleResponses(response, request);
    Steps.gather(response, request);
  }
}
