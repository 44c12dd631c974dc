package org.bangfile.bench.server;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import org.bangfile.bench.data.BenchException;
import org.bangfile.bench.request.Filter;
import org.bangfile.bench.server.Server.Searched;
import org.bangfile.bench.server.Server.Twin;
import org.bangfile.bench.workload.GeoBox;

/** The twins get the same requests, with the request cache off and the query cache on. */
record OpenSearch(Http http, Docs docs) implements Server {
  private static final String STAR_TREE =
      """
      'composite': {'tree': {'type': 'star_tree', 'config': {
        'date_dimension': {'name': 'f0', 'calendar_intervals': ['month']},
        'ordered_dimensions': [{'name': 'keyword'}, {'name': 'f2'}],
        'metrics': [{'name': 'f1', 'stats': ['sum', 'value_count']}]}}},
      """;
  private static final String MONTHS =
      "'size':0,'aggs':{'m':{'date_histogram':{'field':'f0','calendar_interval':'month'},'aggs':{'s':{'%s':{'field':'f1'}}}}}";

  @Override
  public List<Ask> asks() {
    if (docs.isGeo()) {
      return List.of(Ask.COUNT, Ask.FIRST_TEN, Ask.CIRCLE_COUNT, Ask.CIRCLE_NEAREST_TEN);
    }
    return docs.isDate(0)
        ? List.of(Ask.COUNT, Ask.FIRST_TEN, Ask.NEWEST_TEN, Ask.MONTHS_WITH_STATS, Ask.TERMS)
        : List.of(Ask.COUNT, Ask.FIRST_TEN, Ask.NEWEST_TEN);
  }

  @Override
  public List<Ask> starTreeAsks() {
    return docs.isDate(0) ? List.of(Ask.MONTHS_WITH_SUM, Ask.TERMS) : List.of();
  }

  @Override
  public void create(Twin twin) {
    StringJoiner fields =
        new StringJoiner(",").add("'place':{'type':'geo_point'},'keyword':{'type':'keyword'}");
    for (int dim = 0; dim < docs.numbers(); dim++) {
      fields.add(
          "'f%s':{'type':'%s'}"
              .formatted(dim, docs.type(dim, "date", "integer", "long", "double")));
    }
    String composite =
        docs.members().isEmpty()
            ? ""
            : "'_bang':{'composites':{'all':['%s']}},"
                .formatted(String.join("','", docs.members()));
    send(
        "PUT",
        twin,
        "",
        """
        {'settings': {%s, 'number_of_shards': 1, 'number_of_replicas': 0,
           'refresh_interval': -1, 'requests.cache.enable': false},
         'mappings': {%s 'properties': {%s}}}
        """
            .formatted(
                switch (twin) {
                  case STOCK -> "'codec':'default'";
                  case BANG -> "'codec':'bang'";
                  case STAR_TREE -> "'composite_index':true,'append_only.enabled':true";
                },
                twin == Twin.STOCK ? "" : twin == Twin.BANG ? composite : STAR_TREE,
                fields));
  }

  /** Only the docs that will be deleted bring an id, since looking it up would hide our cost. */
  @Override
  public double add(Twin twin, int[] rows) {
    return bulk(
        twin,
        rows,
        row -> {
          boolean named = twin != Twin.STAR_TREE && row % (Docs.DELETED / 2) == 0;
          return "{'index':{"
              + (named ? "'_id':'" + row + "'" : "")
              + "}}\n{"
              + docs.json(row)
              + "}\n";
        });
  }

  @Override
  public void remove(Twin twin, int[] rows) {
    bulk(twin, rows, row -> "{'delete':{'_id':'" + row + "'}}\n");
  }

  private double bulk(Twin twin, int[] rows, IntFunction<String> lines) {
    JsonObject reply =
        send(
            "POST",
            twin,
            "/_bulk?filter_path=took,errors",
            Arrays.stream(rows).mapToObj(lines).collect(joining()));
    if (reply.get("errors").getAsBoolean()) {
      throw new BenchException(twin.index() + " refused some of the rows from " + rows[0]);
    }
    return reply.get("took").getAsDouble() / 1000;
  }

  @Override
  public void commit(Twin twin) {
    send("POST", twin, "/_flush", "");
    send("POST", twin, "/_refresh", "");
  }

  @Override
  public void settle(Twin twin) {
    while (statistic(twin, "merges", "current") > 0) {
      LockSupport.parkNanos(20_000_000);
    }
    commit(twin);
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
    JsonObject all = send("GET", twin, "/_stats", "").getAsJsonObject("_all");
    return all.getAsJsonObject("total").getAsJsonObject(group).get(name).getAsLong();
  }

  @Override
  public Searched search(Twin twin, Ask ask, Filter filter) {
    String body = "{'query':%s,%s}".formatted(query(ask, filter), options(ask, filter));
    Http.Timed reply = http.time("POST", "/" + twin.index() + "/_search", body.replace('\'', '"'));
    JsonObject hits = reply.json().getAsJsonObject("hits");
    JsonArray answer = new JsonArray();
    // A star-tree does not count hits.
    answer.add(ask == Ask.TERMS || ask == Ask.MONTHS_WITH_SUM ? null : hits.get("total"));
    hits.getAsJsonArray("hits").forEach(hit -> answer.add(hit.getAsJsonObject().get("sort")));
    answer.add(reply.json().get("aggregations"));
    return new Searched(answer, reply.seconds());
  }

  private static String options(Ask ask, Filter filter) {
    return switch (ask) {
      case COUNT, CIRCLE_COUNT -> "'size':0,'track_total_hits':true";
      case FIRST_TEN -> "'size':10";
      case NEWEST_TEN, MULTI_SELECT -> "'sort':{'f0':'desc'}";
      case MONTHS_WITH_STATS -> MONTHS.formatted("stats");
      case MONTHS_WITH_SUM -> MONTHS.formatted("sum");
      case TERMS -> "'size':0,'aggs':{'t':{'terms':{'field':'keyword'}}}";
      case CIRCLE_NEAREST_TEN ->
          "'sort':{'_geo_distance':{'place':%s}}".formatted(centre(Draws.geoBoxOf(filter)));
    };
  }

  private static String centre(GeoBox box) {
    return "[%s,%s]".formatted(box.centreLon(), box.centreLat());
  }

  private String query(Ask ask, Filter filter) {
    if (docs.isGeo()) {
      GeoBox geo = Draws.geoBoxOf(filter);
      return ask.isCircle()
          ? "{'geo_distance':{'distance':'%sm','place':%s}}"
              .formatted(1 + Math.round(geo.metresToCorner()), centre(geo))
          : "{'geo_bounding_box':{'place':{'top':%s,'bottom':%s,'left':%s,'right':%s}}}"
              .formatted(geo.maxLat(), geo.minLat(), geo.minLon(), geo.maxLon());
    }
    StringJoiner clauses = new StringJoiner(",", "{'bool':{'filter':[", "]}}");
    filter.keywords().forEach(keyword -> clauses.add("{'term':{'keyword':'" + keyword + "'}}"));
    for (Filter.Range range : filter.ranges()) {
      int dim = range.column();
      clauses.add(
          "{'range':{'f%s':{'gte':%s,'lte':%s}}}"
              .formatted(dim, docs.value(dim, range.first()), docs.value(dim, range.last())));
    }
    return clauses.toString();
  }

  @Override
  public void delete(Twin twin) {
    send("DELETE", twin, "", "");
  }

  private JsonObject send(String method, Twin twin, String path, String body) {
    return http.send(method, "/" + twin.index() + path, body.replace('\'', '"'));
  }
}
