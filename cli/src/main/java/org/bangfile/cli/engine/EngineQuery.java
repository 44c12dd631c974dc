package org.bangfile.cli.engine;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.ConstantScoreScorerSupplier;
import org.apache.lucene.search.ConstantScoreWeight;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.ScorerSupplier;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.BitSetIterator;
import org.apache.lucene.util.FixedBitSet;
import org.bangfile.file.PointFile;
import org.jspecify.annotations.Nullable;

/** Matches the rows whose records lie in a box of a standalone file. */
public final class EngineQuery extends Query {
  private final EngineFile description;
  private final PointFile file;
  private final long[] min;
  private final long[] max;

  public EngineQuery(EngineFile description, PointFile file, long[] min, long[] max) {
    this.description = description;
    this.file = file;
    this.min = min;
    this.max = max;
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode scoreMode, float boost) {
    return new ConstantScoreWeight(this, boost) {
      // An index with a standalone file has one segment.
      @Override
      public ScorerSupplier scorerSupplier(LeafReaderContext segment) throws IOException {
        FixedBitSet rows = new FixedBitSet(segment.reader().maxDoc());
        description.search(file, min, max, hit -> rows.set((int) hit.id()));
        return ConstantScoreScorerSupplier.fromIterator(
            new BitSetIterator(rows, rows.cardinality()), score(), scoreMode, rows.length());
      }

      @Override
      public boolean isCacheable(LeafReaderContext segment) {
        return false;
      }
    };
  }

  @Override
  public void visit(QueryVisitor visitor) {
    visitor.visitLeaf(this);
  }

  @Override
  public String toString(@Nullable String field) {
    return description.name() + ":" + Arrays.toString(min) + " TO " + Arrays.toString(max);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EngineQuery that
        && file.equals(that.file)
        && Arrays.equals(min, that.min)
        && Arrays.equals(max, that.max);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(min) + Arrays.hashCode(max);
  }
}
