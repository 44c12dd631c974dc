package org.bangfile.cli.demo;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.apache.lucene.document.IntField;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.document.LatLonPoint;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.Query;

/** Searches of one kind. The queries are stock Lucene's, and both sides get the same ones. */
public record Workload(String name, Question question, List<Query> queries) {
  private static final int SEARCHES = 100;
  private static final int YEAR = 365;

  /** Returns searches around the same cities, drawn with a fixed seed. */
  public static List<Workload> around(List<City> cities) {
    List<City> centres =
        new Random(1987).ints(SEARCHES, 0, cities.size()).mapToObj(cities::get).toList();
    Function<Function<City, Query>, List<Query>> each =
        query -> centres.stream().map(query).toList();
    List<Query> alike = each.apply(city -> alike(city).build());
    return List.of(
        new Workload("count: like size, height and date", Question.COUNT, alike),
        new Workload(
            "count: the same, in one country",
            Question.COUNT,
            each.apply(Workload::alikeInCountry)),
        new Workload("sort: the ten largest of the first", Question.TEN_LARGEST, alike),
        new Workload("group: the first, by country", Question.COUNT_BY_COUNTRY, alike),
        new Workload(
            "box: within half a degree", Question.EACH_HIT, each.apply(city -> box(city, 0.5))),
        new Workload(
            "count: within five degrees", Question.COUNT, each.apply(city -> box(city, 5))),
        new Workload(
            "partial match: at one height", Question.EACH_HIT, each.apply(Workload::atHeight)));
  }

  private static BooleanQuery.Builder alike(City city) {
    return new BooleanQuery.Builder()
        .add(
            IntField.newRangeQuery(City.POPULATION, city.population() / 4, city.population() * 4),
            Occur.FILTER)
        .add(
            IntField.newRangeQuery(City.HEIGHT, city.height() - 200, city.height() + 200),
            Occur.FILTER)
        .add(
            IntField.newRangeQuery(City.MODIFIED, city.modified() - YEAR, city.modified() + YEAR),
            Occur.FILTER);
  }

  private static Query alikeInCountry(City city) {
    return alike(city)
        .add(KeywordField.newExactQuery(City.COUNTRY, city.country()), Occur.FILTER)
        .build();
  }

  private static Query atHeight(City city) {
    return IntPoint.newRangeQuery(
        City.FACTS,
        new int[] {Integer.MIN_VALUE, city.height(), Integer.MIN_VALUE},
        new int[] {Integer.MAX_VALUE, city.height(), Integer.MAX_VALUE});
  }

  private static Query box(City city, double reach) {
    return LatLonPoint.newBoxQuery(
        City.LOCATION,
        Math.max(city.lat() - reach, -90),
        Math.min(city.lat() + reach, 90),
        Math.max(city.lon() - reach, -180),
        Math.min(city.lon() + reach, 180));
  }
}
