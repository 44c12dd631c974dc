package org.bangfile.bench.server;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.bangfile.bench.data.BenchException;
import org.bangfile.bench.workload.Box;
import org.bangfile.bench.workload.GeoBox;

/** Both twins, collections in SolrCloud, get the same requests: an {@code fq} for each field. */
final class Solr implements Server {
  private static final String UNCACHED = "cache=false";
  private static final String MISSED = "cache miss";
  private static final String HIT = "cache hit";

  /** Stock Solr finds each range in its cache, but the fused filter is new. */
  private static final String RECOMBINED = "cached ranges, new combination";

  private static final String ONE_FIELD = "cache=false, one field";
  private static final String DISTANCE = "cache=false, geofilt";

  /** Sizes of the filter cache: too small to see a filter twice, and enough for any batch. */
  private static final int FORGETFUL = 1;

  private static final int ROOMY = 4096;

  /** The filter cache is the only one. */
  private static final String CONFIG =
      """
      <config>
        <luceneMatchVersion>10.3</luceneMatchVersion>
        <directoryFactory name="DirectoryFactory" class="solr.NRTCachingDirectoryFactory"/>
        <query><filterCache size="1"/></query>
        <requestHandler name="/select" class="solr.SearchHandler"/>
      """;

  private static final String PLUGINS =
      """
      <codecFactory class="org.bangfile.solr.BangCodecFactory"/>
      <updateHandler class="org.bangfile.solr.BangUpdateHandler"><updateLog/></updateHandler>
      <searchComponent name="query" class="org.bangfile.solr.BangQueryComponent"/>
      """;

  private final Http http;
  private final Fields fields;
  private final UUID run = UUID.randomUUID();
  private final Map<Twin, Integer> cacheSizes = new EnumMap<>(Twin.class);

  Solr(Http http, Fields fields) {
    this.http = http;
    this.fields = fields;
  }

  @Override
  public List<String> searches() {
    return fields.isGeo()
        ? List.of(UNCACHED, MISSED, DISTANCE, HIT)
        : List.of(UNCACHED, MISSED, ONE_FIELD, HIT, RECOMBINED);
  }

  /**
   * Solr's own clock drops all that is less than a millisecond. So the search alone is the round
   * trip less that of the same request with the query component off.
   */
  @Override
  public List<String> clocks() {
    return List.of("round trip", "search alone");
  }

  @Override
  public void create(Twin twin) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      String plugins = twin == Twin.BANG ? PLUGINS : "<updateHandler><updateLog/></updateHandler>";
      zip.putNextEntry(new ZipEntry("solrconfig.xml"));
      zip.write((CONFIG + plugins + "</config>").getBytes(StandardCharsets.UTF_8));
      zip.putNextEntry(new ZipEntry("managed-schema.xml"));
      zip.write(schema(twin).getBytes(StandardCharsets.UTF_8));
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

  private String schema(Twin twin) {
    String type =
        switch (fields.points().encoding()) {
          case INT -> "IntPointField";
          case LONG -> "LongPointField";
          case DOUBLE -> "DoublePointField";
          case GEO -> "LatLonPointSpatialField";
        };
    String composite =
        twin == Twin.STOCK || fields.isGeo()
            ? ""
            : "<fieldType name='all' class='org.bangfile.solr.CompositeField' fields='%s'/>"
                .formatted(fields.each(",", dim -> "f" + dim));
    return """
    <schema name="bench" version="1.7">
      <fieldType name="string" class="solr.StrField"/>
      <fieldType name="version" class="solr.LongPointField" indexed="false" stored="false"/>
      <fieldType name="value" class="solr.%s" docValues="true"/>
      <uniqueKey>id</uniqueKey>
      <field name="id" type="string"/>
      <field name="_version_" type="version"/>
      <field name="place" type="value"/>
      <dynamicField name="f*" type="value"/>
      %s
    </schema>
    """
        .formatted(type, composite);
  }

  @Override
  public double add(Twin twin, int from, int to) {
    StringJoiner docs = new StringJoiner(",", "[", "]");
    for (int row = from; row < to; row++) {
      docs.add("{\"id\":\"" + row + "\"," + fields.members(row) + "}");
    }
    JsonObject reply = http.send("POST", "/" + twin.index() + "/update", docs.toString());
    return reply.getAsJsonObject("responseHeader").get("QTime").getAsDouble() / 1000;
  }

  @Override
  public void commit(Twin twin) {
    get(twin, "/update?commit=true");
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
  public Searched search(Twin twin, String way, List<Box> boxes) {
    List<String> requests = boxes.stream().map(box -> "/select?q=*:*" + filters(way, box)).toList();
    boolean cached = way.equals(HIT) || (way.equals(RECOMBINED) && twin == Twin.STOCK);
    resizeCache(twin, cached ? ROOMY : FORGETFUL);
    if (cached) {
      requests.forEach(request -> get(twin, request));
    }
    List<Long> hits = new ArrayList<>();
    long start = System.nanoTime();
    for (String request : requests) {
      hits.add(get(twin, request).getAsJsonObject("response").get("numFound").getAsLong());
    }
    long middle = System.nanoTime();
    requests.forEach(request -> get(twin, request + "&query=false"));
    long idle = System.nanoTime() - middle;
    return new Searched(hits, List.of((middle - start) / 1e9, (middle - start - idle) / 1e9));
  }

  /** Solr answers once the collection is reloaded. */
  private void resizeCache(Twin twin, int size) {
    if (cacheSizes.getOrDefault(twin, FORGETFUL) != size) {
      String change = "{\"set-property\": {\"query.filterCache.size\": " + size + "}}";
      http.send("POST", "/" + twin.index() + "/config", change);
      cacheSizes.put(twin, size);
    }
  }

  private String filters(String way, Box box) {
    String options = List.of(MISSED, HIT, RECOMBINED).contains(way) ? "" : "{!cache=false}";
    if (fields.isGeo()) {
      GeoBox geo = GeoBox.of(box);
      return filter(
          way.equals(DISTANCE)
              ? "{!geofilt cache=false sfield=place pt=%s,%s d=%s}"
                  .formatted(geo.centreLat(), geo.centreLon(), geo.metresToCorner() / 1000)
              : "%splace:[%s,%s TO %s,%s]"
                  .formatted(options, geo.minLat(), geo.minLon(), geo.maxLat(), geo.maxLon()));
    }
    return way.equals(ONE_FIELD)
        ? range(options, box, 1)
        : fields.each("", dim -> range(options, box, dim));
  }

  private String range(String options, Box box, int dim) {
    return filter(
        "%sf%s:[%s TO %s]"
            .formatted(options, dim, fields.number(box.min()[dim]), fields.number(box.max()[dim])));
  }

  private static String filter(String text) {
    return "&fq=" + URLEncoder.encode(text, StandardCharsets.UTF_8);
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
