package org.bangfile.lucene;

import static org.bangfile.lucene.Searches.doc;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.KnnFloatVectorField;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.IndexOrDocValuesQuery;
import org.apache.lucene.search.KnnFloatVectorQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.tests.search.CheckHits;
import org.apache.lucene.tests.util.LuceneTestCase;

public class BangQueriesTest extends LuceneTestCase {
  private static final int DOCS = 3000;

  public void testHitsAndScoresStayTheSame() throws IOException {
    List<Document> docs = new ArrayList<>();
    for (int i = 0; i < DOCS; i++) {
      int x = random().nextInt(100);
      docs.add(
          doc(
              new IntPoint("pair", x, random().nextInt(100)),
              new NumericDocValuesField("x", x),
              new TextField("text", word() + " " + word() + " " + word(), Field.Store.NO)));
    }
    try (TwinIndexes twins = new TwinIndexes(TestCodecs.any(random()), docs)) {
      for (int i = 0; i < 200; i++) {
        Query query = randomQuery(3);
        Query accelerated = BangQueries.accelerate(query);
        assertEquals(
            accelerated.toString(), count(query, "pair:"), count(accelerated, "BangQuery(pair:"));
        twins.assertSame(query, accelerated);
        for (int top : new int[] {5, DOCS}) {
          CheckHits.checkEqual(
              query,
              twins.stock.search(query, top).scoreDocs,
              twins.bang.search(accelerated, top).scoreDocs);
        }
      }
    }
  }

  private static int count(Query query, String text) {
    return query.toString().length() - query.toString().replace(text, text.substring(1)).length();
  }

  private static String word() {
    return "w" + random().nextInt(random().nextInt(1, 300));
  }

  private static Query randomQuery(int depth) {
    int x = random().nextInt(100);
    int y = random().nextInt(100);
    return switch (random().nextInt(depth == 0 ? 3 : 8)) {
      case 0 -> new TermQuery(new Term("text", word()));
      case 1 -> range(x / 2, x, y / 8, y);
      case 2 ->
          new IndexOrDocValuesQuery(
              range(0, x, 0, 100), NumericDocValuesField.newSlowRangeQuery("x", 0, x));
      case 3 -> new BoostQuery(randomQuery(depth - 1), random().nextInt(1, 5));
      case 4 -> new ConstantScoreQuery(randomQuery(depth - 1));
      case 5 ->
          new DisjunctionMaxQuery(List.of(randomQuery(depth - 1), randomQuery(depth - 1)), 0.5f);
      default -> {
        BooleanQuery.Builder builder = new BooleanQuery.Builder();
        for (int i = random().nextInt(1, 4); i > 0; i--) {
          builder.add(randomQuery(depth - 1), RandomPicks.randomFrom(random(), Occur.values()));
        }
        yield builder.setMinimumNumberShouldMatch(random().nextInt(4) / 3).build();
      }
    };
  }

  private static Query range(int minX, int maxX, int minY, int maxY) {
    return IntPoint.newRangeQuery("pair", new int[] {minX, minY}, new int[] {maxX, maxY});
  }

  public void testTheDocValuesAlternativeIsKept() {
    Query slow = NumericDocValuesField.newSlowRangeQuery("x", 1, 2);
    Query fast = BangQuery.ints("pair").between(1, 2).between(3, 4).build();
    assertEquals(
        new IndexOrDocValuesQuery(fast, slow),
        BangQueries.accelerate(new IndexOrDocValuesQuery(range(1, 2, 3, 4), slow)));
  }

  public void testVectorFilters() {
    float[] target = {1, 2};
    assertEquals(
        new KnnFloatVectorQuery("v", target, 3, BangQueries.accelerate(range(1, 2, 3, 4))),
        BangQueries.accelerate(new KnnFloatVectorQuery("v", target, 3, range(1, 2, 3, 4))));
    Query unfiltered = KnnFloatVectorField.newVectorQuery("v", target, 3);
    assertSame(unfiltered, BangQueries.accelerate(unfiltered));
  }

  public void testOtherQueriesAreReturnedAsTheyAre() {
    Query query =
        new BooleanQuery.Builder()
            .add(new BoostQuery(IntPoint.newRangeQuery("single", 1, 2), 2), Occur.MUST)
            .add(new TermQuery(new Term("text", "w1")), Occur.SHOULD)
            .build();
    assertSame(query, BangQueries.accelerate(query));
  }
}
