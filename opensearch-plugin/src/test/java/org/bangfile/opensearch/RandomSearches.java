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
    String search =
        "{'query':%s,'track_total_hits':true,%s%s%s}"
            .formatted(
                query(2),
                pick("", "", "", "'post_filter':" + query(0) + ","),
                pick("", "'aggs':{'a':" + aggregation() + "},"),
                pick(
                    "'size':0",
                    "'size':40,'sort':['id'],'track_scores':true",
                    "'sort':['_score','id']",
                    "'sort':[{'date':'desc'},'id']",
                    "'sort':[{'_geo_distance':{'place':%s}},'id']".formatted(values.place())));
    String stock = search.replaceAll(BOX, "{'constant_score':{'filter':{'bool':{'filter':[$1]}}}}");
    return new Search(
        withBangBox ? search.replaceAll(BOX, "{'bang_box':{'filter':[$1]}}") : stock, stock);
  }

  private String query(int depth) {
    return switch (random.nextInt(depth == 0 ? 5 : 11)) {
      case 0, 1 -> "{'bool':{'filter':[%s]}}".formatted(conditions());
      case 2 -> "{'bool':{'must':[%s],'boost':2}}".formatted(conditions());
      case 3 -> "<" + conditions() + ">";
      case 4 -> pick(boundingBox("place"), other());
      case 5 -> "{'bool':{'filter':[%s,%s]}}".formatted(conditions(), query(depth - 1));
      case 6 -> "{'bool':{'must':[%s],'must_not':%s}}".formatted(conditions(), query(depth - 1));
      case 7 -> "{'bool':{'should':[%s,%s]}}".formatted(query(depth - 1), query(depth - 1));
      case 8 -> "{'constant_score':{'filter':%s,'boost':3}}".formatted(query(depth - 1));
      case 9 -> "{'function_score':{'query':%s,'weight':2}}".formatted(query(depth - 1));
      default ->
          "{'bool':{'filter':[%s,{'term':{'tag':'%s'}}]}}".formatted(conditions(), values.tag());
    };
  }

  /** Returns clauses on the fields of one composite. */
  private String conditions() {
    boolean offer = random.nextInt(3) > 0;
    List<String> clauses = new ArrayList<>();
    for (int i = random.nextInt(2, 4); i > 0; i--) {
      clauses.add(offer ? onOffer() : onStock());
    }
    return String.join(",", clauses);
  }

  private String onOffer() {
    return switch (random.nextInt(7)) {
      case 0 -> decimals("price");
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
