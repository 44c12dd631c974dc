package org.bangfile.cli.demo;

import java.util.List;
import java.util.Random;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.LatLonPoint;
import org.apache.lucene.search.Query;
import org.bangfile.lucene.BangQuery;

/**
 * Searches of one kind, each written for stock Lucene and for the BANG file.
 *
 * @param countOnly whether the searches ask for the number of hits, and not the hits
 */
public record Workload(String name, boolean countOnly, List<Query> stock, List<Query> bang) {
  private static final int SEARCHES = 200;

  /** A box, a partial match and a count, each around the same cities, drawn with a fixed seed. */
  public static List<Workload> around(List<City> cities) {
    List<City> centres =
        new Random(1987).ints(SEARCHES, 0, cities.size()).mapToObj(cities::get).toList();
    return List.of(
        boxes("box: cities within half a degree", false, centres, 0.5),
        partialMatches("partial match: cities at one height", centres),
        boxes("count: cities within five degrees", true, centres, 5));
  }

  private static Workload boxes(String name, boolean countOnly, List<City> centres, double reach) {
    List<Box> boxes = centres.stream().map(city -> Box.around(city, reach)).toList();
    return new Workload(
        name,
        countOnly,
        boxes.stream().map(Box::stock).toList(),
        boxes.stream().map(Box::bang).toList());
  }

  private static Workload partialMatches(String name, List<City> centres) {
    return new Workload(
        name,
        false,
        centres.stream().map(city -> stockAtHeight(city.height())).toList(),
        centres.stream().map(city -> bangAtHeight(city.height())).toList());
  }

  private static Query stockAtHeight(int height) {
    return IntPoint.newRangeQuery(
        City.FACTS,
        new int[] {Integer.MIN_VALUE, height, Integer.MIN_VALUE},
        new int[] {Integer.MAX_VALUE, height, Integer.MAX_VALUE});
  }

  private static Query bangAtHeight(int height) {
    return BangQuery.ints(City.FACTS).any().equalTo(height).any().build();
  }

  private record Box(double south, double north, double west, double east) {
    static Box around(City city, double reach) {
      return new Box(
          Math.max(city.lat() - reach, -90),
          Math.min(city.lat() + reach, 90),
          Math.max(city.lon() - reach, -180),
          Math.min(city.lon() + reach, 180));
    }

    Query stock() {
      return LatLonPoint.newBoxQuery(City.LOCATION, south, north, west, east);
    }

    Query bang() {
      return BangQuery.latLon(City.LOCATION).between(south, north).between(west, east).build();
    }
  }
}
