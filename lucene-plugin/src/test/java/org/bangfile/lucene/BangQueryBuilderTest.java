package org.bangfile.lucene;

import static org.bangfile.lucene.Searches.assertMessage;
import static org.bangfile.lucene.Searches.doc;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.lucene.document.BinaryPoint;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.DoublePoint;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FloatPoint;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.LatLonPoint;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.geo.Rectangle;
import org.apache.lucene.search.Query;
import org.apache.lucene.tests.geo.GeoTestUtil;
import org.apache.lucene.tests.util.LuceneTestCase;

/** What each condition means, for each type. */
public class BangQueryBuilderTest extends LuceneTestCase {
  public void testInts() throws IOException {
    checkEveryCondition(
        List.of(Integer.MIN_VALUE, -256, -1, 0, 1, 255, Integer.MAX_VALUE),
        value -> new IntPoint("f", value, 0),
        () -> BangQuery.ints("f"),
        false);
  }

  public void testLongs() throws IOException {
    checkEveryCondition(
        List.of(Long.MIN_VALUE, -1L, 0L, 1L, 1L << 53, (1L << 53) + 1, Long.MAX_VALUE),
        value -> new LongPoint("f", value, 0),
        () -> BangQuery.longs("f"),
        false);
  }

  public void testFloats() throws IOException {
    float infinity = Float.POSITIVE_INFINITY;
    checkEveryCondition(
        List.of(-infinity, -1f, -0f, 0f, Float.MIN_VALUE, Float.MAX_VALUE, infinity, Float.NaN),
        value -> new FloatPoint("f", value, 0),
        () -> BangQuery.floats("f"),
        true);
  }

  public void testDoubles() throws IOException {
    double infinity = Double.POSITIVE_INFINITY;
    checkEveryCondition(
        List.of(-infinity, -Double.MIN_VALUE, -0d, 0d, 0.1, Double.MAX_VALUE, infinity, Double.NaN),
        value -> new DoublePoint("f", value, 0),
        () -> BangQuery.doubles("f"),
        true);
  }

  public void testBytes() throws IOException {
    List<byte[]> values = new ArrayList<>();
    for (int[] ends : new int[][] {{0, 0}, {0, 255}, {1, 0}, {127, 255}, {128, 0}, {255, 255}}) {
      byte[] value = new byte[11];
      Arrays.fill(value, (byte) ends[1]);
      value[0] = (byte) ends[0];
      values.add(value);
    }
    checkEveryCondition(
        values,
        value -> new BinaryPoint("f", value, new byte[11]),
        () -> BangQuery.bytes("f", 11),
        false);
  }

  /** Doc {@code i} holds value {@code i} of an ascending list, so the hits are a run of docs. */
  private <T> void checkEveryCondition(
      List<T> values,
      Function<T, Field> field,
      Supplier<BangQuery.Builder<T>> builder,
      boolean endsInNaN)
      throws IOException {
    int open = values.size() - (endsInNaN ? 1 : 0);
    List<Document> docs = values.stream().map(value -> doc(field.apply(value))).toList();
    try (TwinIndexes twins = new TwinIndexes(TestCodecs.any(random()), docs)) {
      assertRun(twins, builder.get().any(), 0, values.size());
      for (int i = 0; i < values.size(); i++) {
        T value = values.get(i);
        assertRun(twins, builder.get().equalTo(value), i, i + 1);
        assertRun(twins, builder.get().atLeast(value), i, open);
        assertRun(twins, builder.get().greaterThan(value), i + 1, open);
        assertRun(twins, builder.get().atMost(value), 0, i + 1);
        assertRun(twins, builder.get().lessThan(value), 0, i);
        for (int j = 0; j < values.size(); j++) {
          assertRun(twins, builder.get().between(value, values.get(j)), i, j + 1);
          assertRun(twins, builder.get().range(value, false, values.get(j), false), i + 1, j);
        }
      }
    }
  }

  private static void assertRun(TwinIndexes twins, BangQuery.Builder<?> first, int from, int to)
      throws IOException {
    Query query = first.any().build();
    assertEquals(
        query.toString(),
        IntStream.range(from, to).boxed().toList(),
        twins.assertSame(query, query));
  }

  public void testLatLonBoxesAgreeWithStock() throws IOException {
    List<Document> docs = new ArrayList<>();
    for (int i = 0; i < 2000; i++) {
      docs.add(doc(new LatLonPoint("f", GeoTestUtil.nextLatitude(), GeoTestUtil.nextLongitude())));
    }
    try (TwinIndexes twins = new TwinIndexes(TestCodecs.any(random()), docs)) {
      for (int i = 0; i < 300; i++) {
        Rectangle box = GeoTestUtil.nextBox();
        twins.assertSame(
            LatLonPoint.newBoxQuery("f", box.minLat, box.maxLat, box.minLon, box.maxLon),
            BangQuery.latLon("f")
                .between(box.minLat, box.maxLat)
                .between(box.minLon, box.maxLon)
                .build());
      }
    }
  }

  public void testDatelineAndExactPlaces() throws IOException {
    List<Document> docs =
        List.of(
            doc(new LatLonPoint("f", 1.1, 179)),
            doc(new LatLonPoint("f", 1.1, 0.7)),
            doc(new LatLonPoint("f", 1.1, -179)),
            doc(new LatLonPoint("f", 2, 179), new LatLonPoint("f", 2, -179)));
    try (TwinIndexes twins = new TwinIndexes(TestCodecs.standard(), docs)) {
      Query across = BangQuery.latLon("f").any().between(170.0, -170.0).build();
      assertEquals(List.of(0, 2, 3), twins.assertSame(across, across));
      Query exact = BangQuery.latLon("f").equalTo(1.1).equalTo(0.7).build();
      assertEquals(List.of(1), twins.assertSame(exact, exact));
    }
  }

  public void testText() {
    Query query = BangQuery.ints("f").between(1, 5).any().equalTo(7).greaterThan(2).build();
    assertEquals("BangQuery(f:[1 TO 5],*,7,{2 TO *])", query.toString());
    assertEquals("BangQuery([1 TO 5],*,7,{2 TO *])", query.toString("f"));
  }

  public void testMistakesAreNamed() {
    BangQuery.Builder<Integer> full = BangQuery.ints("f");
    IntStream.range(0, 8).forEach(full::equalTo);
    assertMessage("more than 8 dimensions", full::any);
    assertMessage("at least 2 dimensions, but has 1", () -> BangQuery.latLon("f").any().build());
    assertMessage("invalid latitude 91.0", () -> BangQuery.latLon("f").atMost(91.0));
    assertMessage("a bound is null", () -> BangQuery.ints("f").between(1, null));
    assertMessage("expected 3 bytes, got 2", () -> BangQuery.bytes("f", 3).equalTo(new byte[2]));
    assertMessage("1 to 16 bytes, got 17", () -> BangQuery.bytes("f", 17));
  }
}
