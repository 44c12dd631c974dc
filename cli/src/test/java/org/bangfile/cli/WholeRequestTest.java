package org.bangfile.cli;

import static java.util.stream.Collectors.joining;
import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.lucene.util.SloppyMath;
import org.bangfile.cli.CommandTestCase.Outcome;
import org.junit.Test;

/** Selecting, sorting, grouping and places, against brute force. */
public class WholeRequestTest extends CommandTestCase {
  private static final ZoneId VIENNA = ZoneId.of("Europe/Vienna");

  /** The size, the town and the price may be null. Coordinates are in hundredths of a degree. */
  private record Shop(
      int id,
      Integer size,
      String town,
      BigDecimal price,
      Instant opened,
      double lat,
      double lon) {}

  private final long seed = Long.getLong("bang.seed", new Random().nextLong());
  private final Random random = new Random(seed);
  private final List<Shop> shops = new ArrayList<>();

  private Path shops(String... flags) throws IOException {
    StringBuilder csv = new StringBuilder("id,size,town,price,opened,lat,lon\n");
    for (int id = 0; id < 30_000; id++) {
      Shop shop =
          new Shop(
              id,
              random.nextInt(20) == 0 ? null : Integer.valueOf(random.nextInt(-30, 300)),
              random.nextInt(20) == 0 ? null : "t" + random.nextInt(12),
              random.nextInt(20) == 0 ? null : BigDecimal.valueOf(random.nextInt(-20, 50), 1),
              Instant.parse("2023-10-01T00:00:00Z").plusSeconds(600L * random.nextInt(60_000)),
              random.nextInt(4000, 5000) / 100.0,
              random.nextInt(1000, 2000) / 100.0);
      shops.add(shop);
      csv.append(line(shop.id, shop.size, shop.town, shop.price, shop.opened, shop.lat, shop.lon));
    }
    Path folder = newPath();
    bang(Stream.concat(
                Stream.of("index", file(csv.toString()), "--geo", "lat,lon", "--out", folder),
                Stream.of(flags))
            .toArray())
        .ok();
    return folder;
  }

  private static String line(Object... cells) {
    return Stream.of(cells).map(cell -> Objects.toString(cell, "")).collect(joining(",", "", "\n"));
  }

  private static Outcome query(Path folder, String filter, String options) {
    return bang(
        Stream.concat(Stream.of("query", folder, filter), Stream.of(options.split(" ", -1)))
            .toArray());
  }

  private void assertRows(Stream<String> expected, Outcome outcome) {
    assertEquals(
        "-Dbang.seed=" + seed,
        expected.collect(joining()),
        outcome.ok().substring(outcome.out().indexOf('\n') + 1));
  }

  private <K extends Comparable<K>> Stream<Map.Entry<K, List<Shop>>> groups(
      Stream<Shop> some, Function<Shop, K> key) {
    Map<K, List<Shop>> groups = new TreeMap<>(Comparator.nullsLast(Comparator.<K>naturalOrder()));
    some.forEach(
        shop -> groups.computeIfAbsent(key.apply(shop), unused -> new ArrayList<>()).add(shop));
    return groups.entrySet().stream();
  }

  private Stream<Shop> large() {
    return shops.stream().filter(shop -> shop.size != null && shop.size >= 40);
  }

  @Test
  public void aCompositeAndAnEngineAgreeWithBruteForce() throws IOException {
    Path walked = shops("--dims", "size,town,price,opened");
    assertSortsAndGroups(walked);
    assertPlaces(walked);
    assertContains(
        query(walked, "size:>=40", "--stats price --explain").err(),
        "the box size:[40 TO *]",
        "segment 1 walks",
        "aggregates");
    shops.clear();
    Path engine = shops("--dims", "size", "--engine", "grid");
    assertSortsAndGroups(engine);
    assertPlaces(engine);
  }

  private void assertSortsAndGroups(Path folder) {
    assertRows(
        large()
            .sorted(
                Comparator.comparing(Shop::price, Comparator.nullsLast(Comparator.reverseOrder()))
                    .thenComparing(Shop::town, Comparator.nullsLast(Comparator.naturalOrder())))
            .map(shop -> line(shop.town, shop.id)),
        query(folder, "size:>=40", "--sort price:desc,town --select town,id"));
    assertRows(
        groups(large(), shop -> YearMonth.from(shop.opened.atZone(VIENNA)))
            .map(
                month -> {
                  IntSummaryStatistics sizes =
                      month.getValue().stream().mapToInt(Shop::size).summaryStatistics();
                  return line(
                      month.getKey(),
                      sizes.getCount(),
                      sizes.getMin(),
                      sizes.getMax(),
                      sizes.getSum());
                }),
        query(
            folder,
            "size:>=40",
            "--group-by opened:month --zone Europe/Vienna --stats size --select"
                + " opened,count,size_min,size_max,size_sum"));
    BigDecimal width = new BigDecimal("0.3");
    assertRows(
        groups(shops.stream(), Shop::town)
            .flatMap(
                town ->
                    groups(
                            town.getValue().stream(),
                            shop ->
                                shop.price == null
                                    ? null
                                    : shop.price
                                        .divide(width, 0, RoundingMode.FLOOR)
                                        .multiply(width))
                        .map(
                            band ->
                                line(
                                    town.getKey(),
                                    band.getKey() == null
                                        ? null
                                        : band.getKey().stripTrailingZeros(),
                                    band.getValue().size()))),
        query(folder, "*:*", "--group-by town,price:0.3"));
    assertRows(
        groups(
                shops.stream(),
                shop ->
                    shop.size == null ? null : Integer.valueOf(Math.floorDiv(shop.size, 25) * 25))
            .sorted(Comparator.comparingInt(band -> -band.getValue().size()))
            .limit(5)
            .map(band -> line(band.getKey(), band.getValue().size())),
        query(folder, "*:*", "--group-by size:25 --sort count:desc --limit 5"));
  }

  private void assertPlaces(Path folder) throws IOException {
    for (double edge : new double[] {45, 45.005}) {
      assertEquals(
          large().filter(shop -> shop.lat >= edge && shop.lat <= 47.5 && shop.lon < 12.345).count(),
          count(folder, "size:>=40 AND lat:[%s TO 47.5] AND lon:<12.345".formatted(edge)));
      assertEquals(
          shops.stream().filter(shop -> shop.lat > edge).count(), count(folder, "lat:>" + edge));
    }
    ToDoubleFunction<Shop> meters =
        shop -> SloppyMath.haversinMeters(45.1234, 15.4321, shop.lat, shop.lon);
    assertRows(
        large()
            .mapToDouble(meters)
            .filter(each -> each <= 30_000)
            .sorted()
            .mapToObj(each -> String.format(Locale.ROOT, "%.1f\n", each))
            .limit(12),
        query(
            folder,
            "size:>=40",
            "--near 45.1234,15.4321 --within 30km --select distance_m --limit 12"));
    Path polygon =
        file(
            """
            {"type": "FeatureCollection", "features": [
              {"type": "Feature", "geometry": {"type": "Point", "coordinates": [1, 2]}},
              {"type": "Feature", "geometry": {"type": "Polygon", "coordinates": [[[9, 39], [9, 46.005], [16.005, 39], [9, 39]]]}}]}
            """);
    assertEquals(
        large().filter(shop -> shop.lat + shop.lon < 55.005).count() + "\n",
        query(folder, "size:>=40", "--count --polygon " + polygon).ok());
  }

  @Test
  public void aZoneSetsTheDaysAndTheClocks() throws IOException {
    Path folder =
        index(
"""
t,a
2024-10-26T22:30Z,1
2024-10-27T00:30Z,2
2024-10-27T01:30Z,3
2024-10-27T23:30Z,4
""",
            "t,a");
    assertEquals(
"""
t,count
2024-10-27T00:00:00+02:00,1
2024-10-27T02:00:00+02:00,1
2024-10-27T02:00:00+01:00,1
""",
        query(folder, "t:2024-10-27", "--zone Europe/Vienna --group-by t:hour").ok());
    assertEquals(
        "t\n2024-10-28T00:30:00+01:00\n",
        query(folder, "a:4", "--zone Europe/Vienna --select t").ok());
    assertEquals("t,count\n2024-10-21,4\n", query(folder, "*:*", "--group-by t:week").ok());
  }

  @Test
  public void formatsAndDescriptions() throws IOException {
    Path folder = index("name,n,note\n\"a\tb\",1000,\n=c,-5,\nd,,\n", "name,n");
    assertEquals(
        "name\tn\tnote\n\"a\tb\"\t1000\t\n'=c\t-5\t\nd\t\t\n",
        query(folder, "*:*", "--format tsv").ok());
    assertEquals(
        "name     n\na?b   1000\n=c      -5\nd\n",
        query(folder, "*:*", "--format table --select name,n").ok());
    assertEquals(
        "{\"count\":3,\"n_count\":2,\"n_min\":-5,\"n_max\":1000,\"n_sum\":995,\"n_mean\":497.5}\n",
        query(folder, "*:*", "--format jsonl --stats n").ok());
    assertEquals(
"""
3 rows
column type in missing min max
name text --dims 0 =c d
n integer --dims 1 -5 1000
note empty 3
""",
        bang("describe", folder).ok().replaceAll(" +", " "));
  }

  @Test
  public void filtersThatLookLikeSomethingElse() throws IOException {
    Path folder = index("h,again\n1,>30\n2,no\n", "h");
    assertEquals(1, count(folder, "-h:1"));
    assertEquals(1, count(folder, "again:>30"));
    assertEquals(1, count(folder, "again:>=\"m\""));
    assertEquals(2, bang("query", folder, "--cuont").exit());
    assertEquals(2, bang("query", folder, "h:1", "--cuont").exit());
  }

  @Test
  public void mistakesAreNamed() throws IOException {
    Path folder = newPath();
    bang(
            "index",
            file("lat,lon,n,t,s\n1.5,2,3,2024-01-01,x\n1,2,4,2026-01-01,y\n"),
            "--geo",
            "lat,lon",
            "--out",
            folder)
        .ok();
    String[][] refusals = {
      {"--sort x", "no column \"x\""},
      {"--select x", "no column \"x\""},
      {"--stats s", "is text"},
      {"--group-by s:5", "no width"},
      {"--group-by n:0.5", "a whole number"},
      {"--group-by lat:-1", "above 0"},
      {"--group-by t:fortnight", "quarter"},
      {"--group-by t:second", "1,000,000 groups"},
      {"--group-by n --count", "no --count"},
      {"--within 5km", "needs --near"},
      {"--near 95,0", "latitude up to 90"},
      {"--near 1,2 --within 5", "such as 5km"},
      {"--polygon " + file("{}"), "no GeoJSON"},
      {
        "--polygon " + file("{\"type\":\"Polygon\",\"coordinates\":[[[0,0],[1,1],[0,0]]]}"),
        "not valid"
      },
    };
    for (String[] refusal : refusals) {
      query(folder, "*:*", refusal[0]).refused(refusal[1]);
    }
    query(index("a\n1\n", "a"), "*:*", "--near 1,2").refused("--geo");
  }
}
