package org.bangfile.opensearch;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Docs with every type that a composite takes, and every multidimensional one. */
final class RandomDocs {
  static final String PROPERTIES =
      """
      'properties': {
        'id': {'type': 'integer'},
        'price': {'type': 'double'},
        'rating': {'type': 'byte', 'null_value': 0},
        'stars': {'type': 'alias', 'path': 'rating'},
        'date': {'type': 'date'},
        'size': {'properties': {
          'weight': {'type': 'float', 'doc_values': false},
          'cost': {'type': 'scaled_float', 'scaling_factor': 10}}},
        'serial': {'type': 'long', 'ignore_malformed': true, 'store': true},
        'seen': {'type': 'date_nanos'},
        'tag': {'type': 'keyword'},
        'flag': {'type': 'boolean'},
        'address': {'type': 'ip'},
        'half': {'type': 'half_float'},
        'big': {'type': 'unsigned_long'},
        'place': {'type': 'geo_point'},
        'span': {'type': 'integer_range'},
        'period': {'type': 'date_range'},
        'area': {'type': 'geo_shape'},
        'parts': {'type': 'nested', 'properties': {'at': {'type': 'geo_point'}}}}
      """;

  static final String COMPOSITES =
      """
      '_bang': {'composites': {
        'offer': ['price', 'rating', 'date', 'place', 'tag', 'half'],
        'odd': ['flag', 'address', 'big', 'tag', 'date', 'rating'],
        'stock': ['size.weight', 'size.cost', 'serial', 'seen', 'price']}}
      """;

  private final Instant today = Instant.now().truncatedTo(ChronoUnit.DAYS);

  private final Random random;

  /** Some indexes have several values in a field, and nested docs, and some have neither. */
  private final boolean irregular;

  RandomDocs(Random random, boolean irregular) {
    this.random = random;
    this.irregular = irregular;
  }

  String doc(int id) {
    List<String> fields = new ArrayList<>(List.of("'id':" + id));
    maybe(fields, "price", () -> random.nextInt(8) == 0 ? "'" + price() + "'" : price());
    maybe(fields, "rating", () -> random.nextInt(20) == 0 ? "null" : rating());
    maybe(fields, "date", () -> "'" + date() + "'");
    maybe(fields, "size", () -> "{'weight':%s,'cost':%s}".formatted(price(), price()));
    maybe(fields, "serial", () -> random.nextInt(20) == 0 ? "'unknown'" : serial());
    maybe(fields, "seen", () -> "'" + date().plusNanos(random.nextInt(1_000_000)) + "'");
    maybe(fields, "tag", () -> "'" + tag() + "'");
    maybe(fields, "place", this::place);
    maybe(fields, "flag", random::nextBoolean);
    maybe(fields, "address", () -> "'" + address() + "'");
    maybe(fields, "half", this::price);
    // In an array, OpenSearch's own doc values and points disagree on the upper half.
    if (random.nextInt(12) > 0) {
      fields.add("'big':" + big());
    }
    int from = random.nextInt(100);
    maybe(fields, "span", () -> "{'gte':%s,'lte':%s}".formatted(from, from + random.nextInt(20)));
    Instant start = date();
    maybe(
        fields,
        "period",
        () -> "{'gte':'%s','lt':'%s'}".formatted(start, start.plusSeconds(1 << 20)));
    if (random.nextInt(4) == 0) {
      fields.add("'area':" + envelope(10));
    }
    if (irregular && random.nextInt(10) == 0) {
      maybe(fields, "parts", () -> "{'at':" + place() + "}");
    }
    return "{" + String.join(",", fields) + "}";
  }

  private void maybe(List<String> fields, String name, Supplier<Object> value) {
    if (random.nextInt(12) > 0) {
      boolean several = irregular && random.nextInt(150) == 0;
      String json =
          several
              ? Stream.generate(value).limit(2).map(String::valueOf).collect(joining(",", "[", "]"))
              : value.get().toString();
      fields.add("'" + name + "':" + json);
    }
  }

  double price() {
    return random.nextInt(-200, 800) / 8.0;
  }

  int rating() {
    return random.nextInt(-1, 6);
  }

  long serial() {
    return random.nextInt(-50, 50) * (1L << 55) + 1;
  }

  /** Noon of a day, so that both twins have the same docs before "now" however long they take. */
  Instant date() {
    return today.plus(Duration.ofHours(12)).minus(Duration.ofDays(random.nextInt(400)));
  }

  String tag() {
    return "t" + random.nextInt(random.nextBoolean() ? 3 : 30);
  }

  String address() {
    return random.nextInt(9) == 0
        ? "2001:db8::" + random.nextInt(9)
        : "10.0.%s.%s".formatted(random.nextInt(4), random.nextInt(9));
  }

  String big() {
    return Long.toUnsignedString(random.nextInt(-20, 20) * (1L << 58));
  }

  String place() {
    return "{'lat':%s,'lon':%s}".formatted(random.nextInt(-900, 901) / 10.0, longitude());
  }

  double longitude() {
    return random.nextInt(-1800, 1801) / 10.0;
  }

  String envelope(int degrees) {
    int west = random.nextInt(-180, 180 - degrees);
    int south = random.nextInt(-90, 90 - degrees);
    return "{'type':'envelope','coordinates':[[%s,%s],[%s,%s]]}"
        .formatted(west, south + degrees, west + degrees, south);
  }
}
