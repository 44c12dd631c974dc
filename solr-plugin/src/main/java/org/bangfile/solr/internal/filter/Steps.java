package org.bangfile.solr.internal.filter;

import java.util.Collection;
import java.util.List;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ShardParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.handler.component.ShardRequest;
import org.apache.solr.handler.component.ShardResponse;
import org.apache.solr.request.SolrQueryRequest;
import org.bangfile.lucene.internal.server.Notes;

/** Brings the way that a request took to its {@code debug} section, from its shards too. */
public final class Steps {
  private static final String KEY = "bang";

  /** Solr does not ask shards to debug while they search, so this parameter does. */
  private static final String OF_A_SHARD = "bang.steps";

  private Steps() {}

  /** Returns a request's notes. Those of a vector query's filters are taken while it is parsed. */
  static Notes of(SolrQueryRequest request) {
    SolrParams params = request.getParams();
    boolean wanted =
        params.get(CommonParams.DEBUG) != null || params.getBool(CommonParams.DEBUG_QUERY, false);
    boolean kept =
        params.getBool(ShardParams.IS_SHARD, false) ? params.getBool(OF_A_SHARD, false) : wanted;
    return (Notes) request.getContext().computeIfAbsent(Notes.class, unused -> new Notes(kept));
  }

  static void show(ResponseBuilder response, Notes notes) {
    if (notes.isProfiled() && response.req.getParams().getBool(ShardParams.IS_SHARD, false)) {
      response.rsp.add(OF_A_SHARD, notes.view());
    } else if (notes.isProfiled() && response.isDebugQuery()) {
      response.addDebugInfo(KEY, notes.view());
      if (response.isDistributed()) {
        response.req.setParams(
            SolrParams.wrapDefaults(SolrParams.of(OF_A_SHARD, "true"), response.req.getParams()));
      }
    }
  }

  /** Adds the steps that shards have sent. */
  public static void gather(ResponseBuilder response, ShardRequest request) {
    for (ShardResponse shard :
        response.isDebugQuery() ? request.responses : List.<ShardResponse>of()) {
      NamedList<Object> reply =
          shard.getSolrResponse() == null ? null : shard.getSolrResponse().getResponse();
      if (reply != null && reply.get(OF_A_SHARD) instanceof Collection<?> steps) {
        steps.forEach(step -> of(response.req).add(step + ", at " + shard.getShardAddress()));
      }
    }
  }
}
