package org.bangfile.solr;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.solr.common.params.ModifiableSolrParams;

/** Values for the test's schema, and searches on them. */
final class RandomFilters {
  static final Instant NOW = Instant.parse("2026-06-15T12:00:00Z");

  private final Random random;

  RandomFilters(Random random) {
    this.random = random;
  }

  double price() {
    return random.nextInt(50) == 0 ? -0.0 : random.nextInt(-40, 400) / 4.0;
  }

  int rating() {
    return random.nextInt(-1, 6);
  }

  long size() {
    return random.nextInt(-20, 20) * (1L << 50);
  }

  String date() {
    return NOW.minus(Duration.ofDays(random.nextInt(800))).toString();
  }

  String place() {
    return random.nextInt(-900, 901) / 10.0 + "," + random.nextInt(-1800, 1801) / 10.0;
  }

  String label() {
    return "l" + random.nextInt(4);
  }

  float stars() {
    return random.nextInt(-4, 20) / 4f;
  }

  String tag() {
    return "t" + random.nextInt(random.nextBoolean() ? 3 : 300);
  }

  /** Returns a search that uses {@code {!bang}} at times. */
  ModifiableSolrParams search() {
    ModifiableSolrParams search = new ModifiableSolrParams();
    search.set("NOW", Long.toString(NOW.toEpochMilli())).set("TZ", pick("UTC", "Asia/Tokyo"));
    search.set(
        "q",
        pick(
            "*:*",
            "*:*",
            "*:*",
            "{!tag=q}" + condition(),
            "{!bang}" + conjunction(),
            "tag:" + tag() + "^=2"));
    search.set(
        "sort",
        pick(
            "id asc",
            "score desc,id asc",
            "date desc,id asc",
            "price asc,id asc",
            "tag desc,id asc",
            "geodist() asc,id asc"));
    search.set("sfield", "place").set("pt", place()).set("start", pick("0", "0", "4"));
    search
        .set(
            "fl",
            search.get("q").startsWith("{!tag")
                ? "id"
                : pick("id,score,price,views", "id,price", "id"))
        .set("rows", pick("0", "5", "30"))
        .set("bang", random.nextInt(12) > 0);
    if (search.get("q").startsWith("{!tag")) {
      // The score of a term depends on the deleted docs that a twin still has.
      search.set("sort", "rating desc,id asc");
    }
    // Half of the searches keep to one composite, so that all their parts can walk.
    boolean whole = random.nextBoolean();
    for (int i = random.nextInt(1, 5); i > 0; i--) {
      search.add("fq", whole ? "{!lucene" + options() + "}" + onMember() : filter(options()));
    }
    new RandomFacets(random, this::onMember).addTo(search);
    return search;
  }

  private String onMember() {
    double low = price();
    return pick(
        range("price", low, low + 70),
        range("rating", rating() - 2, 4),
        range("date", "NOW-1YEAR", date()),
        range("stars", stars() - 2, 4),
        "rating:(1 OR 2 OR 4)",
        "tag:(t0 OR t1)",
        "tag:t1*",
        range("tag", "t0", "t2"),
        "-tag:" + tag(),
        "flag:" + random.nextBoolean(),
        "labels:" + label(),
        "stars:*");
  }

  private String options() {
    return pick("", "", " tag=a", " tag=b", " tag=a,b")
        + pick("", "", " cache=false", " cache=false cost=20");
  }

  private String filter(String options) {
    return switch (random.nextInt(16)) {
      case 0, 1 -> "{!bang" + options + "}" + conjunction();
      case 2 -> "{!lucene" + options + "}" + conjunction();
      case 3 -> "{!%s%s}-(%s)".formatted(pick("bang", "lucene"), options, conjunction());
      case 4 -> "{!bang%s}(%s) OR (%s)".formatted(options, conjunction(), conjunction());
      case 5 -> "{!lucene%s}%s AND (-rating:\"%s\")".formatted(options, conjunction(), rating());
      case 6 ->
          "{!%s sfield=place pt=%s d=6000%s}".formatted(pick("geofilt", "bbox"), place(), options);
      case 7 -> "{!frange l=1 cache=false cost=200}views";
      default -> "{!lucene" + options + "}" + condition();
    };
  }

  private String conjunction() {
    List<String> conditions = new ArrayList<>();
    for (int i = random.nextInt(2, 4); i > 0; i--) {
      conditions.add(random.nextInt(12) == 0 ? "-tag:" + tag() : condition());
    }
    return String.join(" AND ", conditions);
  }

  private String condition() {
    double low = price();
    return switch (random.nextInt(11)) {
      case 0, 1 -> range("price", low, low + 70);
      case 2 -> range("rating", rating() - 2, 4);
      case 3 -> "rating:\"" + rating() + "\"";
      case 4 -> range("date", pick("NOW-1YEAR", "NOW/MONTH-9MONTHS", date()), "NOW/DAY-3DAYS");
      case 5 -> range("seen_dt", date(), "NOW");
      case 6 -> range("weight", low, low + 70);
      case 7 -> range("cost", pick("0.0", "-0.0"), low);
      case 8 -> range("sizes", -Math.abs(size()), size());
      case 9 ->
          "place:[-70,%s TO 70,%s]".formatted(random.nextInt(-179, 180), pick("-20.5", "120.5"));
      default -> range("views", 0, 5);
    };
  }

  private String range(String field, Object from, Object to) {
    return "%s:%s%s TO %s%s"
        .formatted(
            field,
            pick("[", "{"),
            random.nextInt(5) == 0 ? "*" : from,
            random.nextInt(5) == 0 ? "*" : to,
            pick("]", "}"));
  }

  private String pick(String... choices) {
    return RandomPicks.randomFrom(random, choices);
  }
}
