package org.bangfile.solr;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import java.util.Random;
import java.util.function.Supplier;
import org.apache.solr.common.params.ModifiableSolrParams;

/** Classic facets, statistics and JSON facets on the test's schema. */
final class RandomFacets {
  private final Random random;
  private final Supplier<String> conditions;

  RandomFacets(Random random, Supplier<String> conditions) {
    this.random = random;
    this.conditions = conditions;
  }

  void addTo(ModifiableSolrParams search) {
    if (random.nextBoolean()) {
      addClassic(search);
    }
    if (random.nextInt(3) == 0) {
      search
          .set("stats", true)
          .add(
              "stats.field",
              "{!%s %s}%s"
                  .formatted(
                      excluded(),
                      pick("sum=true count=true", "min=true max=true missing=true mean=true", ""),
                      pick("price", "rating", "stars")));
      search.add("stats.field", "{!key=d min=true max=true %s}date".formatted(excluded()));
    }
    if (random.nextBoolean()) {
      search.set(
          "json.facet",
          "{%s a:%s, b:%s}".formatted(pick("", "", statistic() + ","), json(2), json(1)));
    }
  }

  private void addClassic(ModifiableSolrParams search) {
    search.set("facet", true);
    String field = pick("tag", "tag", "rating", "flag", "labels", "price");
    search.add("facet.field", "{!%s}%s".formatted(excluded(), field));
    search.add("facet.field", "{!key=listed terms=t1,t2 %s}tag".formatted(excluded()));
    // The twins have other deleted docs, whose terms are listed with no hits.
    search.set("facet.mincount", field.equals("tag") ? pick("1", "2") : pick("0", "1", "3"));
    search
        .set("facet.sort", pick("count", "index"))
        .set("facet.limit", pick("-1", "2", "100"))
        .set("facet.offset", pick("0", "0", "1"));
    search.set("facet.missing", random.nextInt(4) == 0);
    if (random.nextInt(5) == 0) {
      search.set("f.tag.facet.prefix", "t1").set("f.labels.facet.contains", "2");
    }
    search.add("facet.query", "{!key=k %s}%s".formatted(excluded(), conditions.get()));
    String[] range = range();
    search.add("facet.range", "{!%s}%s".formatted(excluded(), range[0]));
    search
        .set("facet.range.start", range[1])
        .set("facet.range.end", range[2])
        .set("facet.range.gap", range[3]);
    search
        .set("facet.range.other", pick("none", "all", "after"))
        .set("facet.range.include", pick("lower", "upper", "all", "outer"));
    search.set("facet.range.hardend", random.nextBoolean());
    search.add(
        "facet.interval",
        "{!%s}%s".formatted(excluded(), pick("stars", "rating", "price", "sizes")));
    search.set("facet.interval.set", "[*,2)", "(0,3]", "{!key=high}[3,*]");
    if (random.nextInt(8) == 0) {
      search.add("facet.pivot", "{!%s}flag,rating".formatted(excluded()));
    }
  }

  /** Returns a field, a start, an end and a gap. */
  private String[] range() {
    return pick(
            "price 0 90 25",
            "price 1 50 12.5",
            "stars -1 4.2 0.5",
            "rating 0 5 2",
            "date NOW/YEAR-1YEAR NOW/DAY +2MONTHS")
        .split(" ", -1);
  }

  private String excluded() {
    return pick("x=y", "ex=a", "ex=b", "ex=a,b", "ex=q");
  }

  private String json(int depth) {
    String[] range = range();
    String kind =
        switch (random.nextInt(5)) {
          case 0, 1 ->
              "type:terms,field:%s,limit:%s,sort:'%s'%s"
                  .formatted(
                      pick("tag", "rating", "flag", "labels"),
                      pick("-1", "2", "10"),
                      pick("count desc", "count asc", "index asc", "index desc", "s desc"),
                      pick(
                          "",
                          "",
                          ",offset:1",
                          ",mincount:3",
                          ",numBuckets:true",
                          ",refine:true",
                          ",missing:true",
                          ",overrequest:0,refine:true"));
          case 2, 3 ->
              "type:range,field:%s,start:'%s',end:'%s',gap:'%s'%s"
                  .formatted(
                      range[0],
                      range[1],
                      range[2],
                      range[3],
                      pick("", ",other:all", ",include:all", ",mincount:2,hardend:true"));
          default ->
              random.nextBoolean()
                  ? "type:query,q:'%s'".formatted(conditions.get())
                  : "type:range,field:stars,ranges:[{to:2},{range:'(1,4]'},{from:3}]";
        };
    return "{%s%s,facet:{s:'sum(rating)',%s%s}}"
        .formatted(
            kind,
            pick(
                "",
                "",
                "",
                ",domain:{excludeTags:a}",
                ",domain:{excludeTags:[a,b]}",
                ",domain:{excludeTags:b}"),
            statistic(),
            depth > 1 && random.nextBoolean() ? ",n:" + json(depth - 1) : "");
  }

  private String statistic() {
    return "v:'%s(%s)'"
        .formatted(
            pick("min", "max", "avg", "sum", "countvals", "max", "sumsq"),
            pick("price", "rating", "stars", "date"));
  }

  private String pick(String... choices) {
    return RandomPicks.randomFrom(random, choices);
  }
}
