package org.bangfile.bench.server;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.bangfile.bench.data.BenchException;
import org.bangfile.bench.request.Filter;
import org.bangfile.bench.server.Server.Searched;
import org.bangfile.bench.server.Server.Twin;
import org.bangfile.bench.workload.GeoBox;

/**
 * The twins, collections in SolrCloud, get the same requests: a tagged {@code fq} for each field.
 */
final class Solr implements Server {
  /** The caches are those of Solr's default configuration. */
  private static final String CONFIG =
      """
      <config>
        <luceneMatchVersion>10.3</luceneMatchVersion>
        <directoryFactory name="DirectoryFactory" class="solr.NRTCachingDirectoryFactory"/>
        <updateHandler><updateLog/></updateHandler>
        <query>
          <filterCache size="512"/>
          <queryResultCache size="512"/>
          <documentCache size="512"/>
          <queryResultWindowSize>20</queryResultWindowSize>
          <queryResultMaxDocsCached>200</queryResultMaxDocsCached>
        </query>
        <requestHandler name="/select" class="solr.SearchHandler"/>
      """;

  private static final int FACET_RANGES = 10;

  private final Http http;
  private final Docs docs;
  private final UUID run = UUID.randomUUID();
  private final String multiSelect;

  Solr(Http http, Docs docs) {
    this.http = http;
    this.docs = docs;
    multiSelect = docs.hasKeyword() ? multiSelect() : "";
  }

  private String multiSelect() {
    StringBuilder facets =
        new StringBuilder("&facet=true" + parameter("facet.field", "{!ex=keyword}keyword"));
    for (int dim = 0; dim < docs.numbers(); dim++) {
      long min = docs.points().min(dim);
      long max = docs.points().max(dim);
      String range = "f.f" + dim + ".facet.range.";
      facets
          .append(parameter("facet.range", "{!ex=f%s}f%s".formatted(dim, dim)))
          .append(parameter(range + "start", docs.value(dim, min).replace("\"", "")))
          .append(parameter(range + "end", docs.value(dim, max).replace("\"", "")))
          .append(
              parameter(
                  range + "gap",
                  docs.isDate(dim) ? "+1MONTH" : Long.toString(1 + (max - min) / FACET_RANGES)));
    }
    return facets.toString();
  }

  @Override
  public List<Ask> asks() {
    if (docs.isGeo()) {
      return List.of(Ask.COUNT, Ask.FIRST_TEN, Ask.CIRCLE_COUNT, Ask.CIRCLE_NEAREST_TEN);
    }
    return docs.isDate(0)
        ? List.of(Ask.COUNT, Ask.FIRST_TEN, Ask.NEWEST_TEN, Ask.MULTI_SELECT, Ask.TERMS)
        : List.of(Ask.COUNT, Ask.FIRST_TEN, Ask.NEWEST_TEN);
  }

  @Override
  public List<Ask> starTreeAsks() {
    return List.of();
  }

  @Override
  public void create(Twin twin) {
    String composite =
        docs.members().isEmpty()
            ? ""
            : "<str name='composite'>" + String.join(",", docs.members()) + "</str>";
    String factory =
        "<codecFactory class='org.bangfile.solr.BangCodecFactory'>" + composite + "</codecFactory>";
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("solrconfig.xml"));
      zip.write(
          (CONFIG + (twin == Twin.BANG ? factory : "") + "</config>")
              .getBytes(StandardCharsets.UTF_8));
      zip.putNextEntry(new ZipEntry("managed-schema.xml"));
      zip.write(schema().getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String upload = "/admin/configs?action=UPLOAD&name=" + configOf(twin);
    http.send("POST", upload, "application/octet-stream", bytes.toByteArray());
    try {
      http.send(
          "GET",
          "/admin/collections?action=CREATE&numShards=1&name=%s&collection.configName=%s"
              .formatted(twin.index(), configOf(twin)));
    } catch (BenchException e) {
      http.send("GET", "/admin/configs?action=DELETE&name=" + configOf(twin));
      throw e;
    }
  }

  /** Solr remembers the schema of a name, even after it was deleted. */
  private String configOf(Twin twin) {
    return twin.index() + "-" + run;
  }

  private String schema() {
    StringBuilder numbers = new StringBuilder();
    for (int dim = 0; dim < docs.numbers(); dim++) {
      numbers.append(
          "<fieldType name='f%1$s' class='solr.%2$sPointField'/><field name='f%1$s' type='f%1$s'/>"
              .formatted(dim, docs.type(dim, "Date", "Int", "Long", "Double")));
    }
    return """
    <schema name="bench" version="1.7">
      <fieldType name="string" class="solr.StrField"/>
      <fieldType name="version" class="solr.LongPointField" indexed="false" stored="false"/>
      <fieldType name="place" class="solr.LatLonPointSpatialField" docValues="true"/>
      <uniqueKey>id</uniqueKey>
      <field name="id" type="string"/>
      <field name="_version_" type="version"/>
      <field name="place" type="place"/>
      <field name="keyword" type="string"/>
      %s
    </schema>
    """
        .formatted(numbers);
  }

  @Override
  public double add(Twin twin, int[] rows) {
    String json =
        Arrays.stream(rows)
            .mapToObj(row -> "{\"id\":\"" + row + "\"," + docs.json(row) + "}")
            .collect(joining(",", "[", "]"));
    JsonObject reply = http.send("POST", "/" + twin.index() + "/update", json);
    return reply.getAsJsonObject("responseHeader").get("QTime").getAsDouble() / 1000;
  }

  @Override
  public void remove(Twin twin, int[] rows) {
    http.send(
        "POST",
        "/" + twin.index() + "/update",
        Arrays.stream(rows)
            .mapToObj(row -> "\"" + row + "\"")
            .collect(joining(",", "{\"delete\":[", "]}")));
  }

  @Override
  public void commit(Twin twin) {
    get(twin, "/update?commit=true");
  }

  @Override
  public void settle(Twin twin) {
    while (get(twin, "/admin/segments").has("runningMerges")) {
      LockSupport.parkNanos(20_000_000);
    }
    commit(twin);
  }

  @Override
  public void forceMerge(Twin twin) {
    get(twin, "/update?optimize=true&maxSegments=1");
  }

  @Override
  public long bytes(Twin twin) {
    return segmentsOf(twin).stream()
        .mapToLong(segment -> segment.getAsJsonObject().get("sizeInBytes").getAsLong())
        .sum();
  }

  @Override
  public long segments(Twin twin) {
    return segmentsOf(twin).size();
  }

  private Collection<JsonElement> segmentsOf(Twin twin) {
    return get(twin, "/admin/segments").getAsJsonObject("segments").asMap().values();
  }

  @Override
  public Searched search(Twin twin, Ask ask, Filter filter) {
    Http.Timed reply =
        http.time(
            "GET", "/" + twin.index() + "/select?q=*:*" + filters(ask, filter) + options(ask), "");
    JsonObject found = reply.json().getAsJsonObject("response");
    JsonArray answer = new JsonArray();
    answer.add(found.get("numFound"));
    answer.add(ask == Ask.FIRST_TEN ? null : found.get("docs"));
    answer.add(reply.json().get("facet_counts"));
    return new Searched(answer, reply.seconds());
  }

  private String options(Ask ask) {
    String newest = "&fl=f0&sort=f0+desc";
    return switch (ask) {
      case FIRST_TEN -> "&fl=id";
      case NEWEST_TEN -> newest;
      case MULTI_SELECT -> newest + multiSelect;
      case TERMS -> "&rows=0&facet=true&facet.field=keyword&facet.limit=10";
      case CIRCLE_NEAREST_TEN -> "&fl=d:geodist()&sort=geodist()+asc";
      default -> "&rows=0";
    };
  }

  private String filters(Ask ask, Filter filter) {
    if (docs.isGeo()) {
      GeoBox geo = Draws.geoBoxOf(filter);
      return ask.isCircle()
          ? parameter("fq", "{!geofilt}")
              + "&sfield=place&pt=%s,%s".formatted(geo.centreLat(), geo.centreLon())
              + parameter("d", Double.toString(geo.metresToCorner() / 1000))
          : parameter(
              "fq",
              "place:[%s,%s TO %s,%s]"
                  .formatted(geo.minLat(), geo.minLon(), geo.maxLat(), geo.maxLon()));
    }
    StringBuilder all = new StringBuilder();
    filter
        .keywords()
        .forEach(keyword -> all.append(parameter("fq", "{!tag=keyword}keyword:" + keyword)));
    for (Filter.Range range : filter.ranges()) {
      int dim = range.column();
      all.append(
          parameter(
              "fq",
              "{!tag=f%s}f%s:[%s TO %s]"
                  .formatted(
                      dim, dim, docs.value(dim, range.first()), docs.value(dim, range.last()))));
    }
    return all.toString();
  }

  private static String parameter(String name, String value) {
    return "&" + name + "=" + URLEncoder.encode(value, StandardCharsets.UTF_8);
  }

  @Override
  public void delete(Twin twin) {
    http.send("GET", "/admin/collections?action=DELETE&name=" + twin.index());
    http.send("GET", "/admin/configs?action=DELETE&name=" + configOf(twin));
  }

  private JsonObject get(Twin twin, String path) {
    return http.send("GET", "/" + twin.index() + path);
  }
}
