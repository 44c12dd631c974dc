package org.bangfile.lucene;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;
import static org.junit.Assert.assertTrue;
import static org.junit.Assert.fail;

import java.io.IOException;
import java.util.Collection;
import java.util.Random;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.CollectionTerminatedException;
import org.apache.lucene.search.Collector;
import org.apache.lucene.search.CollectorManager;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.DocIdStream;
import org.apache.lucene.search.LeafCollector;
import org.apache.lucene.search.Scorable;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.util.BitSetIterator;
import org.apache.lucene.util.FixedBitSet;

/** Collectors of one search, which check that each of stock's hits comes once and in order. */
final class CheckingCollectors implements CollectorManager<Collector, Void> {
  enum Habit {
    /** Takes the hits one by one, with their scores. */
    SCORES,
    /** Takes streams and ranges apart by every call that they have. */
    BATCHES,
    /** Ends each segment at some doc, even within a batch. */
    CUT_SHORT,
    /** Has a competitive iterator, and so may be spared the other hits. */
    COMPETITIVE
  }

  private final StockAnswer stock;
  private final Habit habit;
  private final Random random;
  private final ScoreMode mode;
  private final int batch;

  /** The hits that must come. */
  private final FixedBitSet wanted;

  private final FixedBitSet seen;

  CheckingCollectors(StockAnswer stock, Habit habit, Random random) {
    this.stock = stock;
    this.habit = habit;
    this.random = random;
    boolean scores = habit == Habit.SCORES || (habit != Habit.BATCHES && random.nextInt(3) == 0);
    if (habit == Habit.COMPETITIVE && random.nextBoolean()) {
      mode = scores ? ScoreMode.TOP_DOCS_WITH_SCORES : ScoreMode.TOP_DOCS;
    } else {
      mode = scores ? ScoreMode.COMPLETE : ScoreMode.COMPLETE_NO_SCORES;
    }
    batch = new int[] {1, 7, 64, 128, 5000}[random.nextInt(5)];
    seen = new FixedBitSet(stock.hits.length());
    wanted = stock.hits.clone();
    for (LeafReaderContext leaf : stock.searcher.getIndexReader().leaves()) {
      int end = leaf.docBase + leaf.reader().maxDoc();
      if (habit == Habit.CUT_SHORT) {
        int cut = leaf.docBase + gap();
        if (cut < end) {
          wanted.clear(cut, end);
        }
      } else if (habit == Habit.COMPETITIVE) {
        for (int doc = leaf.docBase, next; doc < end; doc = next + gap()) {
          next = Math.min(end, doc + gap());
          wanted.clear(doc, next);
        }
      }
    }
  }

  private int gap() {
    return 1 + random.nextInt(1 << random.nextInt(14));
  }

  @Override
  public Collector newCollector() {
    return new Collector() {
      @Override
      public LeafCollector getLeafCollector(LeafReaderContext leaf) {
        return new Leaf(leaf.docBase, leaf.reader().maxDoc());
      }

      @Override
      public ScoreMode scoreMode() {
        return mode;
      }
    };
  }

  @Override
  public Void reduce(Collection<Collector> collectors) {
    wanted.andNot(seen);
    if (!wanted.scanIsEmpty()) {
      fail(wanted.cardinality() + " hits never came, from doc " + wanted.nextSetBit(0));
    }
    return null;
  }

  private final class Leaf implements LeafCollector {
    private final int base;
    private final int size;
    private Scorable scorer;
    private int last = -1;

    Leaf(int base, int size) {
      this.base = base;
      this.size = size;
    }

    @Override
    public void setScorer(Scorable scorer) {
      this.scorer = scorer;
    }

    @Override
    public DocIdSetIterator competitiveIterator() {
      if (habit != Habit.COMPETITIVE) {
        return null;
      }
      // Lucene's own scorers keep this order, but for one that computes scores in batches.
      assertTrue("competitiveIterator() before setScorer()", scorer != null || mode.needsScores());
      FixedBitSet competitive = new FixedBitSet(size);
      for (int doc = 0; doc < size; doc++) {
        if (wanted.get(base + doc) || !stock.hits.get(base + doc)) {
          competitive.set(doc);
        }
      }
      return new BitSetIterator(competitive, competitive.cardinality());
    }

    @Override
    public void collect(int doc) throws IOException {
      if (doc <= last || doc >= size || !stock.hits.get(base + doc) || seen.getAndSet(base + doc)) {
        fail("doc " + (base + doc) + " is no hit, or comes twice or out of order");
      }
      last = doc;
      if (mode.needsScores()) {
        stock.checkScore(base + doc, scorer.score());
      }
      if (habit == Habit.CUT_SHORT && !wanted.get(base + doc)) {
        throw new CollectionTerminatedException();
      }
    }

    @Override
    public void collectRange(int min, int max) throws IOException {
      assertTrue("the range " + min + " to " + max, min < max);
      for (int doc = min; doc < max; doc++) {
        collect(doc);
      }
    }

    @Override
    public void collect(DocIdStream stream) throws IOException {
      int[] docs = new int[batch];
      // The test framework's stream drops the bound of forEach. Its other calls check theirs.
      boolean asserting = stream.getClass().getName().startsWith("org.apache.lucene.tests.");
      int upTo = 0;
      while (upTo != NO_MORE_DOCS && stream.mayHaveRemaining()) {
        upTo = upTo > size || random.nextInt(8) == 0 ? NO_MORE_DOCS : Math.max(upTo, last) + gap();
        take(stream, upTo, docs);
        assertTrue("doc " + last + " is not below " + upTo, last < upTo || asserting);
      }
    }

    /** Takes all the docs below a bound. */
    private void take(DocIdStream stream, int upTo, int[] docs) throws IOException {
      boolean all = upTo == NO_MORE_DOCS;
      // A count says which hits it passed only if the one before them is known.
      switch (random.nextInt(last < 0 || habit == Habit.COMPETITIVE ? 2 : 3)) {
        case 0 -> stream.forEach(upTo, this::collect);
        case 1 -> {
          for (int count;
              (count = all ? stream.intoArray(docs) : stream.intoArray(upTo, docs)) > 0; ) {
            for (int i = 0; i < count; i++) {
              collect(docs[i]);
            }
          }
        }
        default -> {
          for (int count = all ? stream.count() : stream.count(upTo); count > 0; count--) {
            assertTrue("a count is too high", last + 1 < size);
            collect(stock.hits.nextSetBit(base + last + 1) - base);
          }
        }
      }
    }
  }
}
