package org.bangfile.lucene;

import static org.bangfile.lucene.Searches.and;
import static org.bangfile.lucene.Searches.assertMessage;
import static org.bangfile.lucene.Searches.doc;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.DoubleField;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.IntField;
import org.apache.lucene.document.LongField;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.SortedNumericDocValues;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.tests.search.QueryUtils;
import org.apache.lucene.tests.util.LuceneTestCase;

public class CompositeTest extends LuceneTestCase {
  private static final Composite OFFER =
      Composite.named("offer").addDouble("price").addInt("rating").addTimestamp("date").build();

  private static Document offer(double price, int rating, long date) {
    return with(
        doc(
            new DoubleField("price", price, Store.NO),
            new IntField("rating", rating, Store.NO),
            new LongField("date", date, Store.NO)));
  }

  private static Document with(Document doc) {
    OFFER.addTo(doc);
    return doc;
  }

  private static Query cheapAndGood() {
    return and(DoubleField.newRangeQuery("price", 10, 20), IntField.newRangeQuery("rating", 4, 5));
  }

  private static List<Integer> hits(TwinIndexes twins, Query query) throws IOException {
    return twins.assertSame(query, query);
  }

  public void testConditionsByName() throws IOException {
    List<Document> docs =
        List.of(
            offer(10, 4, 1000),
            offer(20, 5, 1001),
            offer(15, 3, 1002),
            with(
                doc(new DoubleField("price", 12, Store.NO), new LongField("date", 1003, Store.NO))),
            doc(new DoubleField("price", 12, Store.NO), new IntField("rating", 9, Store.NO)));
    try (TwinIndexes twins = new TwinIndexes(TestCodecs.standard(), docs)) {
      Query query = OFFER.filter().between("price", 10, 20).atLeast("rating", 4).build();
      assertEquals(List.of(0, 1, 4), hits(twins, query));
      QueryUtils.check(random(), query, twins.bang);
      Instant between = Instant.ofEpochMilli(1000).plusNanos(1);
      assertEquals(
          List.of(2, 3),
          hits(twins, OFFER.filter().lessThan("price", 20).atLeast("date", between).build()));
      assertEquals(List.of(0), hits(twins, OFFER.filter().lessThan("date", between).build()));
      assertEquals(List.of(2), hits(twins, OFFER.filter().atMost("rating", 3).build()));
      assertEquals(
          List.of(), hits(twins, OFFER.filter().greaterThan("rating", Integer.MAX_VALUE).build()));
    }
  }

  public void testAttributesNeedNoPointsOfTheirOwn() throws IOException {
    List<Document> docs =
        List.of(
            with(doc(new StoredField("price", 15.0), new StoredField("rating", 4))),
            with(doc(new StoredField("price", 15.0))));
    try (TwinIndexes twins = new TwinIndexes(TestCodecs.standard(), docs)) {
      assertEquals(List.of(0, 1), hits(twins, OFFER.filter().equalTo("price", 15).build()));
      assertEquals(
          List.of(0), hits(twins, OFFER.filter().equalTo("price", 15).atMost("rating", 4).build()));
      assertEquals(
          List.of(),
          twins.assertSame(cheapAndGood(), BangQueries.accelerate(cheapAndGood(), OFFER)));
    }
  }

  public void testOnlyRangesOnTwoAttributesAreFused() {
    Query term = new TermQuery(new Term("tag", "x"));
    Query one = and(term, DoubleField.newRangeQuery("price", 10, 20));
    assertSame(one, BangQueries.accelerate(one, OFFER));
    BooleanQuery fused = (BooleanQuery) BangQueries.accelerate(and(term, cheapAndGood()), OFFER);
    assertEquals(2, fused.clauses().size());
    assertSame(term, fused.clauses().getFirst().query());
    QueryUtils.checkEqual(fused, BangQueries.accelerate(and(term, cheapAndGood()), OFFER));
  }

  /** The stock queries give themselves away by opening doc values. */
  public void testTheCheaperWayIsTaken() throws IOException {
    List<Document> docs = new ArrayList<>();
    for (int i = 0; i < 100_000; i++) {
      docs.add(offer(random().nextDouble(100), random().nextInt(10), i));
      docs.getLast().add(new StringField("id", Integer.toString(i), Store.NO));
    }
    docs.add(doc(new StringField("id", "unrelated", Store.NO)));
    try (TwinIndexes twins = new TwinIndexes(BangCodec.create(), docs)) {
      Query narrow = and(cheapAndGood(), LongField.newRangeQuery("date", 500, 2500));
      assertEquals(Set.of(), docValuesRead(twins, narrow));
      Query wide =
          and(DoubleField.newRangeQuery("price", 5, 90), IntField.newRangeQuery("rating", 1, 8));
      assertFalse(docValuesRead(twins, and(new TermQuery(new Term("id", "7")), wide)).isEmpty());
    }
  }

  public void testUnrelatedDocsBesideDocsWithSeveralValues() throws IOException {
    List<Document> docs = new ArrayList<>();
    for (int i = 0; i < 2000; i++) {
      docs.add(offer(random().nextDouble(100), random().nextInt(10), i));
      docs.getLast().add(new IntField("rating", random().nextInt(10), Store.NO));
      OFFER.addTo(docs.getLast());
    }
    docs.add(with(doc(new LongField("date", 0, Store.NO))));
    docs.add(doc(new StringField("id", "unrelated", Store.NO)));
    try (TwinIndexes twins = new TwinIndexes(BangCodec.create(), docs)) {
      assertEquals(Set.of(), docValuesRead(twins, cheapAndGood()));
    }
  }

  private static Set<String> docValuesRead(TwinIndexes twins, Query query) throws IOException {
    Set<String> read = new TreeSet<>();
    LeafReader watched =
        new FilterLeafReader(getOnlyLeafReader(twins.bangReader())) {
          @Override
          public SortedNumericDocValues getSortedNumericDocValues(String field) throws IOException {
            read.add(field);
            return in.getSortedNumericDocValues(field);
          }

          @Override
          public CacheHelper getCoreCacheHelper() {
            return null;
          }

          @Override
          public CacheHelper getReaderCacheHelper() {
            return null;
          }
        };
    assertEquals(
        Searches.hits(twins.stock, query),
        Searches.hits(Searches.plain(watched), BangQueries.accelerate(query, OFFER)));
    return read;
  }

  public void testADeclarationThatDisagreesWithTheIndex() throws IOException {
    try (TwinIndexes twins = new TwinIndexes(TestCodecs.standard(), List.of(offer(15, 4, 0)))) {
      Composite changed = Composite.named("offer").addDouble("price").addInt("rating").build();
      assertMessage(
          "declared as offer(price:double,rating:int), but the index has"
              + " offer(price:double,rating:int,date:timestamp)",
          () -> twins.bang.count(BangQueries.accelerate(cheapAndGood(), changed)));
      Composite wide = Composite.named("other").addDouble("price").addLong("rating").build();
      assertMessage(
          "\"rating\" is declared as long, but the index has 1 dimension(s) of 4 bytes",
          () -> twins.bang.count(wide.filter().equalTo("price", 15).equalTo("rating", 4).build()));
      assertMessage("but the query has", () -> BangQueries.accelerate(cheapAndGood(), wide));
    }
  }

  public void testMistakesAreNamed() {
    assertMessage("declared as double", () -> with(doc(new LongField("price", 1, Store.NO))));
    assertMessage("declared as int", () -> with(doc(new StoredField("rating", "4"))));
    assertMessage("a point field or", () -> with(doc(new NumericDocValuesField("date", 4))));
    assertMessage("It has price, rating, date", () -> OFFER.filter().equalTo("cost", 1));
    assertMessage("the Double 4.5 is not", () -> OFFER.filter().atLeast("rating", 4.5));
    assertMessage("cannot reach +1000000000", () -> OFFER.filter().atMost("date", Instant.MAX));
    assertMessage(
        "a condition already", () -> OFFER.filter().atLeast("price", 1).atMost("price", 2));
    assertMessage("declared twice", () -> Composite.named("c").addInt("a").addLong("a"));
    assertMessage("at least 2", () -> Composite.named("c").addInt("a").build());
    Composite.Builder seven = Composite.named("c");
    IntStream.range(0, 7).forEach(i -> seven.addInt("a" + i));
    assertMessage("at most 8", () -> seven.addLatLon("place"));
  }

  public void testTheLimitOnCombinations() {
    Document doc = new Document();
    for (int i = 0; i < 256; i++) {
      doc.add(new IntField("rating", i, Store.NO));
      doc.add(new LongField("date", i, Store.NO));
    }
    assertEquals(65_536, OFFER.fieldsFor(doc).size());
    doc.add(new IntField("rating", -1, Store.NO));
    assertMessage("more than 65536 combinations", () -> OFFER.addTo(doc));
    assertEquals(513, doc.getFields().size());
  }
}
