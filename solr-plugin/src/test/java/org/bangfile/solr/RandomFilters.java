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

  String tag() {
    return "t" + random.nextInt(random.nextBoolean() ? 3 : 300);
  }

  /** Returns a search that uses {@code {!bang}} at times. */
  ModifiableSolrParams search() {
    ModifiableSolrParams search = new ModifiableSolrParams();
    search.set("NOW", Long.toString(NOW.toEpochMilli())).set("TZ", pick("UTC", "Asia/Tokyo"));
    search.set("q", pick("*:*", "*:*", "{!bang}" + conjunction(), "tag:" + tag() + "^=2"));
    search.set("sort", pick("id asc", "score desc,id asc", "date desc,id asc"));
    search.set("fl", "id,score,price,views").set("rows", 30).set("bang", random.nextInt(8) > 0);
    String shared = options();
    for (int i = random.nextInt(1, 5); i > 0; i--) {
      String options = random.nextBoolean() ? shared : options();
      search.add("fq", filter(options));
    }
    if (random.nextBoolean()) {
      search.set("facet", true).set("facet.field", "{!ex=" + pick("a", "b", "a,b") + "}rating");
      search.set("facet.mincount", 1).set("facet.sort", "index");
      search.set("facet.query", "{!bang key=k ex=b}" + conjunction());
      search.set("stats", true).set("stats.field", "{!ex=b sum=true count=true}price");
      search.set(
          "json.facet",
          "{j:{type:range,field:price,start:0,end:100,gap:25,domain:{excludeTags:a}}}");
    }
    return search;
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
