package org.bangfile.lucene;

import static com.carrotsearch.randomizedtesting.generators.RandomPicks.randomFrom;
import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.SortedNumericDocValues;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.search.BulkScorer;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.LeafCollector;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.NumericUtils;

/** A random aggregation, and its groups as brute force finds them in the doc values. */
final class GroupOracle {
  enum Type {
    KEYWORD,
    LONG,
    FLOAT,
    DOUBLE,
    RAW_DOUBLE
  }

  record Field(String name, Type type) {}

  final Aggregation aggregation;
  private final IndexReader reader;
  private final Field field;

  /** Returns the key of a value's group, or null if it is in none. */
  private UnaryOperator<Object> keyOf = value -> value;

  private final List<Field> stats = new ArrayList<>();
  private final List<GroupOracle> nested = new ArrayList<>();
  private final Map<Field, List<List<Object>>> values;
  private final StringBuilder text = new StringBuilder();

  static GroupOracle random(IndexReader reader, List<Field> fields, Random random) {
    return new GroupOracle(reader, fields, random, 2, new HashMap<>());
  }

  private GroupOracle(
      IndexReader reader,
      List<Field> fields,
      Random random,
      int depth,
      Map<Field, List<List<Object>>> values) {
    this.reader = reader;
    this.values = values;
    field = fields.isEmpty() || random.nextInt(4) == 0 ? null : randomFrom(random, fields);
    Aggregation built = field == null ? Aggregation.all() : grouping(random);
    for (Field each : fields) {
      if (each.type != Type.KEYWORD && random.nextInt(2 * fields.size()) == 0) {
        stats.add(each);
        built =
            switch (each.type) {
              case LONG -> built.withLongStats(each.name);
              case FLOAT ->
                  random.nextBoolean()
                      ? built.withFloatStats(each.name)
                      : built.withDoubleStats(each.name);
              default -> built.withDoubleStats(each.name);
            };
      }
    }
    while (depth > 0 && random.nextInt(4) == 0) {
      nested.add(new GroupOracle(reader, fields, random, depth - 1, values));
      built = built.withGroups(nested.getLast().aggregation);
    }
    aggregation = built;
  }

  private Aggregation grouping(Random random) {
    List<Object> some = new ArrayList<>();
    for (int i = random.nextInt(2, 12); i > 0; i--) {
      some.addAll(randomFrom(random, valuesOf(field)));
    }
    if (field.type == Type.KEYWORD || (field.type == Type.LONG && random.nextInt(4) == 0)) {
      return Aggregation.terms(field.name);
    }
    if (field.type != Type.LONG) {
      return floatingGrouping(some, random);
    }
    long[] edges = some.stream().mapToLong(Long.class::cast).sorted().distinct().toArray();
    if (edges.length >= 2 && random.nextBoolean()) {
      text.append(Arrays.toString(edges));
      keyOf = value -> rangeOf(Arrays.stream(edges).boxed().toList(), (Long) value);
      return Aggregation.ranges(field.name, edges);
    }
    long span = edges.length == 0 ? 1 : edges[edges.length - 1] / 2 - edges[0] / 2;
    long interval = Math.max(1, span / random.nextInt(1, 20));
    text.append(interval);
    keyOf =
        value -> {
          long rest = Math.floorMod((Long) value, interval);
          return (Long) value < Long.MIN_VALUE + rest ? Long.MIN_VALUE : (Long) value - rest;
        };
    return Aggregation.histogram(field.name, interval);
  }

  private Aggregation floatingGrouping(List<Object> some, Random random) {
    double[] edges =
        some.stream()
            .mapToDouble(value -> (Double) value + 0.0)
            .filter(edge -> !Double.isNaN(edge))
            .sorted()
            .distinct()
            .toArray();
    if (edges.length >= 2 && random.nextBoolean()) {
      text.append(Arrays.toString(edges));
      keyOf = value -> rangeOf(Arrays.stream(edges).boxed().toList(), (Double) value + 0.0);
      return Aggregation.doubleRanges(field.name, edges);
    }
    double interval = Math.scalb(0.3, random.nextInt(30));
    text.append(interval);
    keyOf =
        value ->
            ((Double) value).isNaN()
                ? null
                : Math.floor((Double) value / interval) * interval + 0.0;
    return Aggregation.doubleHistogram(field.name, interval);
  }

  private static <T extends Comparable<T>> T rangeOf(List<T> edges, T value) {
    for (int i = 1; i < edges.size(); i++) {
      if (edges.get(i - 1).compareTo(value) <= 0 && value.compareTo(edges.get(i)) < 0) {
        return edges.get(i - 1);
      }
    }
    return null;
  }

  /** Returns the values of each doc. */
  private List<List<Object>> valuesOf(Field of) {
    return values.computeIfAbsent(
        of,
        unused -> {
          List<List<Object>> all = new ArrayList<>();
          for (LeafReaderContext leaf : reader.leaves()) {
            try {
              read(leaf.reader(), of, all);
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          }
          return all;
        });
  }

  private static void read(LeafReader leaf, Field of, List<List<Object>> all) throws IOException {
    SortedSetDocValues terms =
        of.type == Type.KEYWORD ? DocValues.getSortedSet(leaf, of.name) : null;
    SortedNumericDocValues numbers =
        terms == null ? DocValues.getSortedNumeric(leaf, of.name) : null;
    for (int doc = 0; doc < leaf.maxDoc(); doc++) {
      List<Object> own = new ArrayList<>(1);
      boolean has = terms != null ? terms.advanceExact(doc) : numbers.advanceExact(doc);
      while (has
          && own.size() < (terms != null ? terms.docValueCount() : numbers.docValueCount())) {
        own.add(
            switch (of.type) {
              case KEYWORD -> BytesRef.deepCopyOf(terms.lookupOrd(terms.nextOrd()));
              case LONG -> Long.valueOf(numbers.nextValue());
              case FLOAT ->
                  Double.valueOf(NumericUtils.sortableIntToFloat((int) numbers.nextValue()));
              case DOUBLE -> Double.valueOf(NumericUtils.sortableLongToDouble(numbers.nextValue()));
              case RAW_DOUBLE -> Double.valueOf(Double.longBitsToDouble(numbers.nextValue()));
            });
      }
      all.add(own);
    }
  }

  /** Aggregates as a server would, with a searcher of its own. */
  List<Group> segmentBySegment(IndexSearcher searcher, Query query) throws IOException {
    Aggregator aggregator = new Aggregator(searcher, query, aggregation);
    Weight weight = searcher.createWeight(searcher.rewrite(query), aggregator.scoreMode(), 1);
    for (LeafReaderContext leaf : searcher.getLeafContexts()) {
      BulkScorer hits = aggregator.walk(leaf) ? null : weight.bulkScorer(leaf);
      if (hits != null) {
        LeafCollector collector = aggregator.getLeafCollector(leaf);
        hits.score(collector, leaf.reader().getLiveDocs(), 0, DocIdSetIterator.NO_MORE_DOCS);
        collector.finish();
      }
    }
    return aggregator.groups();
  }

  void check(Bits hits, List<Group> actual) {
    check(IntStream.range(0, hits.length()).filter(hits::get).boxed().toList(), actual);
  }

  private void check(List<Integer> docs, List<Group> actual) {
    SortedMap<Object, List<Integer>> expected = new TreeMap<>();
    if (field == null) {
      expected.put("all", docs);
    } else {
      for (int doc : docs) {
        valuesOf(field).get(doc).stream()
            .map(keyOf)
            .filter(Objects::nonNull)
            .distinct()
            .forEach(key -> expected.computeIfAbsent(key, unused -> new ArrayList<>()).add(doc));
      }
    }
    String what = field + " " + text;
    assertEquals(what, List.copyOf(expected.keySet()), actual.stream().map(this::key).toList());
    for (Group group : actual) {
      List<Integer> members = expected.get(key(group));
      assertEquals(what, members.size(), group.docCount());
      stats.forEach(each -> checkStats(each, members, group));
      nested.forEach(level -> level.check(members, group.groups(level.aggregation)));
    }
  }

  private Object key(Group group) {
    return field == null
        ? "all"
        : switch (field.type) {
          case KEYWORD -> group.term();
          case LONG -> Long.valueOf(group.longKey());
          default -> Double.valueOf(group.doubleKey());
        };
  }

  private void checkStats(Field of, List<Integer> docs, Group group) {
    List<Object> all = docs.stream().flatMap(doc -> valuesOf(of).get(doc).stream()).toList();
    if (of.type == Type.LONG) {
      LongSummaryStatistics narrow = all.stream().mapToLong(Long.class::cast).summaryStatistics();
      BigInteger sum =
          all.stream()
              .map(value -> BigInteger.valueOf((Long) value))
              .reduce(BigInteger.ZERO, BigInteger::add);
      assertEquals(
          of.name,
          new Group.WideStats(all.size(), narrow.getMin(), narrow.getMax(), sum),
          group.wideStats(of.name));
      if (sum.bitLength() < Long.SIZE) {
        assertEquals(narrow.toString(), group.longStats(of.name).toString());
      }
      return;
    }
    DoubleSummaryStatistics expected =
        all.stream().mapToDouble(Double.class::cast).summaryStatistics();
    DoubleSummaryStatistics actual = group.doubleStats(of.name);
    assertEquals(of.name, expected.getCount(), actual.getCount());
    assertEquals(of.name, expected.getMin(), actual.getMin(), 0);
    assertEquals(of.name, expected.getMax(), actual.getMax(), 0);
    // Finite values that overflow on the way do so in one order of adding, and not in another.
    double size =
        all.stream().mapToDouble(Double.class::cast).filter(Double::isFinite).map(Math::abs).sum();
    if (Double.isFinite(size)) {
      assertEquals(of.name, expected.getSum(), actual.getSum(), 16 * Math.ulp(size));
    }
  }
}
