package org.bangfile.lucene.internal.plan;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Supplier;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.search.BulkScorer;
import org.apache.lucene.search.ConstantScoreScorer;
import org.apache.lucene.search.ConstantScoreScorerSupplier;
import org.apache.lucene.search.ConstantScoreWeight;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.ScorerSupplier;
import org.apache.lucene.search.Weight;
import org.bangfile.lucene.internal.hits.HitScorer;
import org.bangfile.lucene.internal.walk.FileSearch;
import org.jspecify.annotations.Nullable;

/** Searches BANG files through their directory, and every other segment as stock Lucene does. */
final class RegionWeight extends ConstantScoreWeight {
  /** Preparing Lucene's check of single docs takes as long as listing so many. */
  private static final int LEAST_CHECKED = 1 << 15;

  private final Query query;
  private final Region region;
  private final Supplier<Query> stockQuery;
  private final boolean nested;
  private final IndexSearcher searcher;
  private final ScoreMode scoreMode;

  /** Created on first use. Threads that race create equal weights. */
  private volatile @Nullable Weight stock;

  private volatile @Nullable Weight check;

  RegionWeight(
      Query query,
      Region region,
      Supplier<Query> stockQuery,
      boolean nested,
      IndexSearcher searcher,
      ScoreMode scoreMode,
      float boost) {
    super(query, boost);
    this.query = query;
    this.region = region;
    this.stockQuery = stockQuery;
    this.nested = nested;
    this.searcher = searcher;
    this.scoreMode = scoreMode;
  }

  @Override
  public @Nullable ScorerSupplier scorerSupplier(LeafReaderContext context) throws IOException {
    LeafReader reader = context.reader();
    PointValues values = region.valuesIn(reader);
    if (values == null) {
      return null;
    }
    FileSearch search = region.searchIn(reader, values);
    if (search == null) {
      if (searcher instanceof WalkObserver observer) {
        observer.chose(context, query, false, Reasons.ofUnwalked(reader, region.field(), values));
      }
      return stock().scorerSupplier(context);
    }
    if (!search.matchesNone() && !search.matchesEveryDoc()) {
      return new Walking(search, context);
    }
    reportWalk(context);
    return search.matchesNone()
        ? null
        : ConstantScoreScorerSupplier.matchAll(score(), scoreMode, reader.maxDoc());
  }

  @Override
  public int count(LeafReaderContext context) throws IOException {
    LeafReader reader = context.reader();
    PointValues values = region.valuesIn(reader);
    if (values == null) {
      return 0;
    }
    FileSearch search = region.searchIn(reader, values);
    if (search == null) {
      return Segment.hidesDocs(reader) ? -1 : stock().count(context);
    }
    if (nested && !search.matchesNone() && !search.matchesEveryPoint()) {
      return -1;
    }
    int count = count(search, reader);
    if (count >= 0) {
      reportWalk(context);
    }
    return count;
  }

  private int count(FileSearch search, LeafReader reader) throws IOException {
    boolean hides = Segment.hidesDocs(reader);
    boolean caches = ReaderNotes.keepsCountOf(query, region instanceof Area, searcher);
    Segment segment = hides || caches ? Segment.of(reader) : null;
    if (segment == null) {
      return hides ? -1 : search.count(null);
    }
    ReaderNotes notes = segment.notes();
    int count = caches ? notes.count(query) : -1;
    if (count < 0) {
      count = search.count(notes.deletionsIn(search.file().values()));
      if (caches && count >= 0) {
        notes.keepCount(query, count);
      }
    }
    return count;
  }

  private void reportWalk(LeafReaderContext context) {
    if (searcher instanceof WalkObserver observer) {
      observer.walked();
      observer.chose(context, query, true, "the field is a BANG file");
    }
  }

  @Override
  public boolean isCacheable(LeafReaderContext context) {
    return true;
  }

  private Weight stock() throws IOException {
    Weight weight = stock;
    if (weight == null) {
      weight = stockQuery.get().createWeight(searcher, scoreMode, score());
      stock = weight;
    }
    return weight;
  }

  private final class Walking extends ScorerSupplier {
    private final FileSearch search;
    private final LeafReaderContext context;
    private long cost = -1;

    Walking(FileSearch search, LeafReaderContext context) {
      this.search = search;
      this.context = context;
    }

    @Override
    public Scorer get(long leadCost) throws IOException {
      ScorerSupplier checking = checking(leadCost);
      if (checking != null) {
        return checking.get(leadCost);
      }
      reportWalk(context);
      return new ConstantScoreScorer(score(), scoreMode, search.collect().iterator());
    }

    /** Returns null unless the docs of a lead had better be checked against doc values. */
    private @Nullable ScorerSupplier checking(long leadCost) throws IOException {
      Query checks = query instanceof RegionQuery known ? known.check() : null;
      if (checks == null
          || leadCost >= context.reader().maxDoc()
          || (cost() - LEAST_CHECKED) / Part.CHECK_RATIO <= leadCost) {
        return null;
      }
      Weight weight = check;
      if (weight == null) {
        weight = checks.createWeight(searcher, scoreMode, score());
        check = weight;
      }
      return weight.scorerSupplier(context);
    }

    @Override
    public BulkScorer bulkScorer() throws IOException {
      reportWalk(context);
      return new HitScorer(search.collect(), score(), scoreMode, context.reader().maxDoc());
    }

    @Override
    public long cost() {
      if (cost < 0) {
        try {
          cost = search.estimate();
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return cost;
    }
  }
}
