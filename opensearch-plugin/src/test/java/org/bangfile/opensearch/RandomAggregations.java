package org.bangfile.opensearch;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Aggregations over the members of one composite of {@link RandomDocs}, nested in one another. */
final class RandomAggregations {
  private static final String[][] TERMS = {
    {"tag", "rating", "stars"}, {"size.cost", "serial"}, {"tag", "flag", "address", "big", "rating"}
  };
  private static final String[][] NUMBERS = {
    {"price", "rating", "half"}, {"size.cost", "price"}, {"rating"}
  };
  private static final String[] DATES = {"date", "seen", "date"};

  private final Random random;
  private final int composite;

  RandomAggregations(Random random, int composite) {
    this.random = random;
    this.composite = composite;
  }

  String next(int depth) {
    return members(depth, true, "");
  }

  private String members(int depth, boolean top, String first) {
    List<String> all = new ArrayList<>(first.isEmpty() ? List.of() : List.of(first));
    for (int i = random.nextInt(top ? 1 : 0, 3); i > 0; i--) {
      all.add(
          "'a%s':%s"
              .formatted(i, depth == 0 || random.nextInt(3) == 0 ? metric() : buckets(depth, top)));
    }
    return "'aggs':{" + String.join(",", all) + "}";
  }

  private String metric() {
    String kind = pick("min", "max", "sum", "avg", "value_count", "stats");
    String field =
        kind.startsWith("m") && random.nextBoolean() ? DATES[composite] : pick(NUMBERS[composite]);
    return "{'%s':{'field':'%s'%s}}"
        .formatted(kind, field, random.nextInt(12) == 0 ? ",'missing':3" : "");
  }

  private String buckets(int depth, boolean top) {
    String number = pick(NUMBERS[composite]);
    String term = pick(TERMS[composite]);
    String exact = composite == 1 ? "price" : "rating";
    String order =
        pick("", "", ",'order':{'_key':'desc'}", ",'order':[{'by.max':'desc'},{'_key':'asc'}]");
    // Each slice would cut its own terms short, and the twins' segments differ.
    String sizes = "'size':%s,'shard_size':2000".formatted(pick("3", "50"));
    String own =
        switch (random.nextInt(top ? 8 : 7)) {
          case 0, 1 ->
              "'terms':{'field':'%s',%s%s%s}"
                  .formatted(
                      term,
                      sizes,
                      order,
                      pick(
                          "",
                          "",
                          ",'collect_mode':'breadth_first'",
                          ",'min_doc_count':3",
                          term.equals("tag") ? ",'exclude':'t1.*'" : ""));
          case 2 ->
              "'date_histogram':{%s,'min_doc_count':%s}"
                  .formatted(dates(), top ? random.nextInt(2) : 1);
          case 3 ->
              "'histogram':{'field':'%s','interval':%s,'offset':%s}"
                  .formatted(number, pick("2", "7.3", "25"), pick("0", "0", "0.7"));
          case 4 ->
              "'range':{'field':'%s','ranges':[{'to':2},{'from':%s,'to':40.1},{'from':70}]}"
                  .formatted(number, pick("2", "0", "3.5"));
          case 5 ->
              "'date_range':{'field':'%s','ranges':[{'to':'now-200d/d'},{'from':'now-3M/M','to':'now-1M/M'}]}"
                  .formatted(DATES[composite]);
          case 6 ->
              "'multi_terms':{'terms':[{'field':'%s'},{'field':'%s'}],%s%s}"
                  .formatted(composite == 1 ? "size.cost" : "tag", exact, sizes, order);
          default ->
              "'composite':{'size':7,'sources':[{'d':{'date_histogram':{%s,'order':'%s'}}},{'t':%s}]}"
                  .formatted(
                      dates(),
                      pick("asc", "desc"),
                      pick(
                          "{'terms':{'field':'%s'}}".formatted(term.equals("big") ? "tag" : term),
                          "{'histogram':{'field':'%s','interval':9.5}}".formatted(number)));
        };
    return "{%s,%s}"
        .formatted(
            own,
            members(
                depth - 1,
                false,
                order.contains("by") ? "'by':{'stats':{'field':'" + exact + "'}}" : ""));
  }

  private String dates() {
    return "'field':'%s',%s%s%s"
        .formatted(
            DATES[composite],
            pick(
                "'calendar_interval':'month'",
                "'calendar_interval':'week'",
                "'calendar_interval':'quarter'",
                "'fixed_interval':'30d'",
                "'fixed_interval':'250h'"),
            pick("", ",'time_zone':'America/Santiago'", ",'time_zone':'+12:00'"),
            pick("", "", ",'offset':'+13h'"));
  }

  private String pick(String... choices) {
    return RandomPicks.randomFrom(random, choices);
  }
}
