package org.bangfile.opensearch;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Filters, sorts and aggregations on {@link RandomDocs}. */
final class RandomSearches {
  /** A search, and the one that must give the same on an index without composites. */
  record Search(String bang, String stock) {}

  /**
   * Becomes a {@code bang_box} for one twin, and a {@code bool} of the same score for the other.
   */
  private static final String BOX = "<(.*?)>";

  private final Random random;
  private final RandomDocs values;

  RandomSearches(Random random) {
    this.random = random;
    values = new RandomDocs(random, false);
  }

  Search next(boolean withBangBox) {
    int composite = random.nextInt(3);
    RandomAggregations aggregations = new RandomAggregations(random, composite);
    // Half of the searches keep to one composite, so that all their parts can walk.
    boolean whole = random.nextBoolean();
    String search =
        "{'query':%s,'track_total_hits':%s,%s%s%s}"
            .formatted(
                whole ? "{'bool':{'filter':[%s]}}".formatted(conditions(composite, 1)) : query(2),
                pick("true", "true", "false", "30", "10000"),
                whole ? "" : pick("", "", "'post_filter':" + query(0) + ","),
                pick(
                    "",
                    "'aggs':{'a':" + aggregation() + "},",
                    aggregations.next(2) + ",",
                    aggregations.next(2) + ","),
                pick(
                    "'size':0",
                    "'size':0",
                    "'size':40,'sort':['id'],'track_scores':true",
                    "'sort':['_score','id']",
                    sort(composite),
                    sort(composite),
                    sort(composite)));
    // OpenSearch prunes a sort by a scaled_float as if its points were doubles, and loses hits.
    // Without a total, it leaves the segments before a cursor out of aggregations.
    if (search.contains("'sort':[{'size.cost'")
        || (search.contains("search_after") && search.contains("aggs"))) {
      search = search.replaceFirst("'track_total_hits':\\w+", "'track_total_hits':true");
    }
    String stock = search.replaceAll(BOX, "{'constant_score':{'filter':{'bool':{'filter':[$1]}}}}");
    return new Search(
        withBangBox ? search.replaceAll(BOX, "{'bang_box':{'filter':[$1]}}") : stock, stock);
  }

  private String sort(int composite) {
    if (composite == 0 && random.nextInt(3) == 0) {
      return "'sort':[{'_geo_distance':{'place':%s,'unit':'%s'}},'id']%s"
          .formatted(values.place(), pick("m", "km"), pick("", ",'search_after':[5000,0]"));
    }
    String field =
        switch (composite) {
          case 0 -> pick("price", "stars", "date", "tag", "half");
          case 1 -> pick("size.cost", "serial", "seen");
          default -> pick("flag", "address", "tag");
        };
    String after =
        switch (field) {
          case "price", "half", "size.cost" -> "" + values.price();
          case "tag" -> "'" + values.tag() + "'";
          case "date" -> "" + values.date().toEpochMilli();
          default -> "";
        };
    String size = pick("3", "25");
    String order = pick("asc", "desc");
    String options = pick("", "", ",'missing':'_first'", ",'mode':'max'");
    // OpenSearch never answers if a shard's last hit has the least long for a missing date_nanos.
    if (field.equals("seen") && order.equals("asc") == options.contains("_first")) {
      options = options.replace(",'missing':'_first'", "") + ",'missing':0";
    }
    return "'size':%s,'sort':[{'%s':{'order':'%s'%s}},'id']%s"
        .formatted(
            size,
            field,
            order,
            options,
            after.isEmpty()
                ? pick("", ",'from':7")
                : pick("", ",'search_after':[%s,%s]".formatted(after, random.nextInt(6000))));
  }

  private String query(int depth) {
    return switch (random.nextInt(depth == 0 ? 5 : 14)) {
      case 0, 1 -> "{'bool':{'filter':[%s]}}".formatted(conditions());
      case 2 -> "{'bool':{'must':[%s],'boost':2}}".formatted(scored());
      case 3 -> "<" + conditions() + ">";
      case 4 -> pick(boundingBox("place"), other());
      case 5 -> "{'bool':{'filter':[%s,%s]}}".formatted(conditions(), query(depth - 1));
      case 6 -> "{'bool':{'must':[%s],'must_not':%s}}".formatted(scored(), query(depth - 1));
      case 7 -> "{'bool':{'should':[%s,%s]}}".formatted(query(depth - 1), query(depth - 1));
      case 8 -> "{'constant_score':{'filter':%s,'boost':3}}".formatted(query(depth - 1));
      case 9 -> "{'function_score':{'query':%s,'weight':2}}".formatted(query(depth - 1));
      default -> "{'bool':{'filter':[%s,%s]}}".formatted(conditions(), onAnyMember());
    };
  }

  /** The score of a boolean's term depends on the deleted docs that a twin still has. */
  private String scored() {
    return conditions()
        .replaceAll("\\{'term':\\{'flag':\\w+}}", "{'constant_score':{'filter':$0}}");
  }

  /** Returns clauses on the fields of one composite. */
  private String conditions() {
    return conditions(random.nextInt(3), 2);
  }

  private String conditions(int composite, int least) {
    List<String> clauses = new ArrayList<>();
    for (int i = random.nextInt(least, 4); i > 0; i--) {
      clauses.add(composite == 0 ? onOffer() : composite == 1 ? onStock() : onOdd());
    }
    return String.join(",", clauses);
  }

  private String onOdd() {
    return pick(
        "{'term':{'flag':%s}}".formatted(random.nextBoolean()),
        "{'term':{'address':'%s'}}".formatted(pick(values.address(), "10.0.2.0/23")),
        range("address", "'10.0.1.3'", "'" + values.address() + "'", ""),
        range("big", "'" + values.big() + "'", "'" + values.big() + "'", ""),
        "{'term':{'tag':'%s'}}".formatted(values.tag()),
        dates("date"));
  }

  /** Clauses on members that {@code bang_box} does not take. */
  private String onAnyMember() {
    return pick(
        "{'terms':{'tag':['%s','%s']}}".formatted(values.tag(), values.tag()),
        "{'terms':{'rating':[1,4,5]}}",
        "{'prefix':{'tag':'t1'}}",
        "{'terms':{'address':['%s','%s']}}".formatted(values.address(), values.address()),
        "{'terms':{'big':['%s','%s']}}".formatted(values.big(), values.big()),
        "{'exists':{'field':'%s'}}".formatted(pick("price", "tag", "flag", "place", "big")),
        "{'match':{'tag':'%s'}}".formatted(values.tag()),
        "{'query_string':{'query':'price:[5 TO 70] AND (rating:3 OR rating:4) AND NOT tag:t1'}}",
        "{'geo_distance':{'distance':'5000km','place':%s}}".formatted(values.place()),
        "{'geo_polygon':{'place':{'points':['-60,-90','70,0','-30,%s']}}}"
            .formatted(random.nextInt(10, 170)));
  }

  private String onOffer() {
    return switch (random.nextInt(7)) {
      case 0 -> decimals(pick("price", "half"));
      case 1 -> range("price", "'" + values.price() + "'", 90, "");
      case 2 -> "{'term':{'%s':%s}}".formatted(pick("rating", "stars"), values.rating());
      case 3 -> range("rating", values.rating() - 2.5, pick("3", "4.5", "'5'"), "");
      case 4 -> boundingBox("place");
      default -> dates("date");
    };
  }

  private String onStock() {
    return switch (random.nextInt(4)) {
      case 0 -> decimals("size.weight");
      case 1 -> decimals("size.cost");
      case 2 -> range("serial", -Math.abs(values.serial()), values.serial(), "");
      default -> dates("seen");
    };
  }

  private String decimals(String field) {
    double from = values.price();
    return range(field, from, from + random.nextInt(60), "");
  }

  private String dates(String field) {
    LocalDate day = LocalDate.ofInstant(values.date(), ZoneOffset.UTC);
    return switch (random.nextInt(4)) {
      case 0 -> range(field, "'now-%sd/d'".formatted(random.nextInt(400)), "'now-1M/M'", "");
      case 1 -> range(field, "'" + day + "'", "'" + day + "||+3M/w'", ",'time_zone':'-13:00'");
      case 2 ->
          range(
              field,
              "'%s/%s'".formatted(day.getMonthValue(), day.getYear()),
              "'12/%s'".formatted(day.getYear()),
              ",'format':'M/uuuu'");
      default -> "{'term':{'%s':'%s||/M'}}".formatted(field, day);
    };
  }

  private String range(String field, Object from, Object to, String options) {
    String lower = "'%s':%s".formatted(pick("gt", "gte"), from);
    String upper = "'%s':%s".formatted(pick("lt", "lte"), to);
    String both = lower + "," + upper;
    return "{'range':{'%s':{%s%s}}}".formatted(field, pick(both, both, lower, upper), options);
  }

  /** Half of them cross the dateline. */
  private String boundingBox(String field) {
    int south = random.nextInt(-90, 30);
    double west = values.longitude();
    double east = values.longitude();
    return "{'geo_bounding_box':{'%s':{'top':%s,'bottom':%s,'left':%s,'right':%s}}}"
        .formatted(field, south + random.nextInt(1, 61), south, west, east == west ? 0.05 : east);
  }

  /** Queries that read a BANG file as if it were a BKD tree. */
  private String other() {
    String relation = pick("intersects", "within", "contains");
    int from = random.nextInt(100);
    return pick(
        "{'geo_distance':{'distance':'3000km','place':%s}}".formatted(values.place()),
        "{'geo_shape':{'place':{'shape':%s}}}".formatted(values.envelope(60)),
        "{'geo_shape':{'area':{'shape':%s,'relation':'%s'}}}"
            .formatted(values.envelope(relation.equals("contains") ? 1 : 80), relation),
        boundingBox("area"),
        "{'range':{'span':{'gte':%s,'lte':%s,'relation':'%s'}}}"
            .formatted(from, from + 8, relation),
        "{'term':{'period':'%s'}}".formatted(values.date()),
        "{'constant_score':{'filter':{'distance_feature':{'field':'place','pivot':'9km','origin':%s}}}}"
            .formatted(values.place()),
        "{'nested':{'path':'parts','query':%s}}".formatted(boundingBox("parts.at")));
  }

  private String aggregation() {
    return pick(
        "{'terms':{'field':'rating'},'aggs':{'b':{'stats':{'field':'price'}}}}",
        "{'date_histogram':{'field':'date','calendar_interval':'month'}}",
        "{'histogram':{'field':'span','interval':20}}",
        "{'range':{'field':'price','ranges':[{'to':10},{'from':10}]}}",
        "{'geo_distance':{'field':'place','origin':'0,0','ranges':[{'to':5e6},{'from':5e6}]}}",
        "{'cardinality':{'field':'rating'}}",
        "{'composite':{'sources':[{'r':{'terms':{'field':'rating'}}}]}}",
        "{'filter':%s}".formatted(query(0)),
        "{'top_hits':{'sort':['id']}}");
  }

  private String pick(String... choices) {
    return RandomPicks.randomFrom(random, choices);
  }
}
