package org.bangfile.lucene;

import static org.bangfile.lucene.Searches.doc;

import com.carrotsearch.randomizedtesting.annotations.ParametersFactory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.IntField;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.SearcherFactory;
import org.apache.lucene.search.SearcherManager;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.store.NIOFSDirectory;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.bangfile.lucene.internal.plan.WalkObserver;

/**
 * Threads search while others index, merge and reopen. The oracle is the same reader's fields of
 * one dimension, which are stock BKD trees.
 */
public class ConcurrencyTest extends LuceneTestCase {
  private static final Composite BOTH = Composite.named("both").addInt("x").addInt("y").build();
  private static final int SEARCHERS = 8;

  private final boolean mapped;
  private final boolean compound;

  public ConcurrencyTest(boolean mapped, boolean compound) {
    this.mapped = mapped;
    this.compound = compound;
  }

  @ParametersFactory(argumentFormatting = "mapped=%s compound=%s")
  public static List<Object[]> variants() {
    return List.of(
        new Object[] {true, true},
        new Object[] {true, false},
        new Object[] {false, true},
        new Object[] {false, false});
  }

  public void testAnswersAreStocks() throws Exception {
    Path folder = createTempDir();
    IndexWriterConfig config =
        new IndexWriterConfig()
            .setCodec(
                TestCodecs.verifying(
                    TestCodecs.plain(TestCodecs.anyOptions(random()))
                        .withComposite("x", "y", "brand")))
            .setUseCompoundFile(compound)
            .setMergePolicy(newLogMergePolicy(compound, 4));
    AtomicBoolean writing = new AtomicBoolean(true);
    try (Directory directory = mapped ? new MMapDirectory(folder) : new NIOFSDirectory(folder);
        IndexWriter writer = new IndexWriter(directory, config);
        ExecutorService threads = Executors.newCachedThreadPool();
        SearcherManager searchers = new SearcherManager(writer, concurrent(threads))) {
      List<Future<Integer>> readers = new ArrayList<>();
      for (int i = 0; i < SEARCHERS; i++) {
        Random random = new Random(random().nextLong());
        readers.add(threads.submit(() -> search(searchers, random, writing)));
      }
      try {
        Random other = new Random(random().nextLong());
        Future<?> second = threads.submit(() -> write(writer, searchers, other));
        write(writer, searchers, new Random(random().nextLong()));
        second.get();
      } finally {
        writing.set(false);
      }
      int hits = 0;
      for (Future<Integer> reader : readers) {
        hits += reader.get();
      }
      assertTrue(hits > 0);
    }
  }

  private static SearcherFactory concurrent(ExecutorService threads) {
    return new SearcherFactory() {
      @Override
      public IndexSearcher newSearcher(IndexReader reader, IndexReader previous) {
        return new Walking(reader, threads);
      }
    };
  }

  /** Splits segments among threads, and walks them however small they are. */
  private static final class Walking extends IndexSearcher implements WalkObserver {
    Walking(IndexReader reader, ExecutorService threads) {
      super(reader, threads);
      setQueryCache(null);
    }

    @Override
    protected LeafSlice[] slices(List<LeafReaderContext> leaves) {
      return slices(leaves, 1000, 2, true);
    }

    @Override
    public void walked() {}

    @Override
    public double allowance(double priced) {
      return Double.MAX_VALUE;
    }
  }

  private static Void write(IndexWriter writer, SearcherManager searchers, Random random)
      throws IOException {
    for (int i = 1; i <= 3000 * RANDOM_MULTIPLIER; i++) {
      String id = Integer.toString(random.nextInt(4000));
      int x = random.nextInt(1000);
      int y = random.nextInt(1000);
      Document doc =
          doc(
              new StringField("id", id, Store.NO),
              new KeywordField("brand", Integer.toString(random.nextInt(4)), Store.NO),
              new IntPoint("pair", x, y),
              new IntField("x", x, Store.NO),
              new IntField("y", y, Store.NO));
      BOTH.addTo(doc);
      writer.updateDocument(new Term("id", id), doc);
      if (i % 300 == 0) {
        searchers.maybeRefresh();
      }
      if (i % 1400 == 0) {
        writer.forceMerge(1, false);
      }
    }
    return null;
  }

  private static int search(SearcherManager searchers, Random random, AtomicBoolean writing)
      throws IOException {
    int found = 0;
    for (boolean last = false; !last; ) {
      last = !writing.get();
      int[] min = random.ints(2, 0, 900).toArray();
      int[] max = {min[0] + random.nextInt(600), min[1] + random.nextInt(600)};
      Query stock =
          new BooleanQuery.Builder()
              .add(IntField.newRangeQuery("x", min[0], max[0]), Occur.FILTER)
              .add(IntField.newRangeQuery("y", min[1], max[1]), Occur.FILTER)
              .build();
      Query box = IntPoint.newRangeQuery("pair", min, max);
      IndexSearcher searcher = searchers.acquire();
      try {
        List<Integer> expected = Searches.hits(searcher, stock);
        for (Query query :
            List.of(box, BangQueries.accelerate(box), BangQueries.accelerate(stock, BOTH))) {
          assertEquals(query.toString(), expected, Searches.hits(searcher, query));
          assertEquals(query.toString(), expected.size(), searcher.count(query));
        }
        found += expected.size();
        Query branded =
            Searches.and(
                stock, KeywordField.newExactQuery("brand", Integer.toString(random.nextInt(4))));
        expected = Searches.hits(searcher, branded);
        assertEquals(
            branded.toString(), expected, Searches.hits(searcher, BangQueries.accelerate(branded)));
        assertEquals(
            branded.toString(), expected.size(), searcher.count(BangQueries.accelerate(branded)));
      } finally {
        searchers.release(searcher);
      }
    }
    return found;
  }
}
