package org.bangfile.bench.server;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import org.bangfile.bench.data.BenchException;
import org.bangfile.bench.workload.Box;
import org.bangfile.bench.workload.GeoBox;

/** Both twins get the same requests, with the request cache and the query cache off. */
record OpenSearch(Http http, Fields fields) implements Server {
  private static final String TOP = "top 10";
  private static final String COUNT = "count";
  private static final String ONE_FIELD = "count, one field";
  private static final String DISTANCE = "count, geo_distance";

  @Override
  public List<String> searches() {
    return List.of(TOP, COUNT, fields.isGeo() ? DISTANCE : ONE_FIELD);
  }

  @Override
  public List<String> clocks() {
    return List.of("took", "query phase");
  }

  @Override
  public void create(Twin twin) {
    String type =
        switch (fields.points().encoding()) {
          case INT -> "integer";
          case LONG -> "long";
          case DOUBLE -> "double";
          case GEO -> "geo_point";
        };
    String properties =
        fields.isGeo()
            ? "'place':{'type':'geo_point'}"
            : fields.each(",", dim -> "'f%s':{'type':'%s'}".formatted(dim, type));
    String composite =
        twin == Twin.STOCK || fields.isGeo()
            ? ""
            : "'_bang':{'composites':{'all':[%s]}},"
                .formatted(fields.each(",", d -> "'f" + d + "'"));
    send(
        "PUT",
        twin,
        "",
        """
        {'settings': {'codec': '%s', 'number_of_shards': 1, 'number_of_replicas': 0,
           'refresh_interval': -1, 'queries.cache.enabled': false, 'requests.cache.enable': false},
         'mappings': {%s 'properties': {%s}}}
        """
            .formatted(twin == Twin.BANG ? "bang" : "default", composite, properties));
  }

  @Override
  public double add(Twin twin, int from, int to) {
    StringBuilder bulk = new StringBuilder();
    for (int row = from; row < to; row++) {
      bulk.append("{\"index\":{}}\n{").append(fields.members(row)).append("}\n");
    }
    JsonObject reply = send("POST", twin, "/_bulk?filter_path=took,errors", bulk.toString());
    if (reply.get("errors").getAsBoolean()) {
      throw new BenchException(twin.index() + " refused some of the rows from " + from);
    }
    return reply.get("took").getAsDouble() / 1000;
  }

  @Override
  public void commit(Twin twin) {
    send("POST", twin, "/_flush", "");
    send("POST", twin, "/_refresh", "");
  }

  @Override
  public void forceMerge(Twin twin) {
    send("POST", twin, "/_forcemerge?max_num_segments=1", "");
    commit(twin);
  }

  @Override
  public long bytes(Twin twin) {
    return statistic(twin, "store", "size_in_bytes");
  }

  @Override
  public long segments(Twin twin) {
    return statistic(twin, "segments", "count");
  }

  private long statistic(Twin twin, String group, String name) {
    JsonObject all = send("GET", twin, "/_stats/" + group, "").getAsJsonObject("_all");
    return all.getAsJsonObject("total").getAsJsonObject(group).get(name).getAsLong();
  }

  /** One search is too quick for a clock of whole milliseconds, so they go as a batch, in turn. */
  @Override
  public Searched search(Twin twin, String way, List<Box> boxes) {
    StringBuilder batch = new StringBuilder();
    String options = way.equals(TOP) ? "" : "'size':0,'track_total_hits':true,";
    boxes.forEach(box -> batch.append("{}\n{%s'query':%s}\n".formatted(options, query(way, box))));
    long before = statistic(twin, "search", "query_time_in_millis");
    JsonObject reply = send("POST", twin, "/_msearch?max_concurrent_searches=1", batch.toString());
    long queryPhase = statistic(twin, "search", "query_time_in_millis") - before;
    List<Long> hits = new ArrayList<>();
    for (JsonElement each : reply.getAsJsonArray("responses")) {
      JsonObject found = each.getAsJsonObject().getAsJsonObject("hits");
      if (found == null) {
        throw new BenchException("a search of " + twin.index() + " failed: " + each);
      }
      hits.add(found.getAsJsonObject("total").get("value").getAsLong());
    }
    return new Searched(hits, List.of(reply.get("took").getAsDouble() / 1000, queryPhase / 1000.0));
  }

  private String query(String way, Box box) {
    if (fields.isGeo()) {
      GeoBox geo = GeoBox.of(box);
      return way.equals(DISTANCE)
          ? "{'geo_distance':{'distance':'%sm','place':[%s,%s]}}"
              .formatted(1 + Math.round(geo.metresToCorner()), geo.centreLon(), geo.centreLat())
          : "{'geo_bounding_box':{'place':{'top':%s,'bottom':%s,'left':%s,'right':%s}}}"
              .formatted(geo.maxLat(), geo.minLat(), geo.minLon(), geo.maxLon());
    }
    String ranges =
        way.equals(ONE_FIELD) ? range(box, 1) : fields.each(",", dim -> range(box, dim));
    return "{'bool':{'filter':[" + ranges + "]}}";
  }

  private String range(Box box, int dim) {
    return "{'range':{'f%s':{'gte':%s,'lte':%s}}}"
        .formatted(dim, fields.number(box.min()[dim]), fields.number(box.max()[dim]));
  }

  @Override
  public void delete(Twin twin) {
    send("DELETE", twin, "", "");
  }

  private JsonObject send(String method, Twin twin, String path, String body) {
    return http.send(method, "/" + twin.index() + path, body.replace('\'', '"'));
  }
}
