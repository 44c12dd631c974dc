package org.bangfile.cli.index;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.IOConsumer;

/** Reads back the rows that match a query. */
public final class MatchingRows {
  private MatchingRows() {}

  /** Streams the cells of up to so many matching rows, in the order of the file. */
  public static void forEach(
      IndexSearcher searcher, Query query, long limit, IOConsumer<List<String>> action)
      throws IOException {
    Weight weight = searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE_NO_SCORES, 1);
    long left = limit;
    for (LeafReaderContext leaf : searcher.getLeafContexts()) {
      Scorer scorer = weight.scorer(leaf);
      if (scorer == null) {
        continue;
      }
      // The instance for merges decompresses each block once, and not once for every row in it.
      StoredFields stored = ((CodecReader) leaf.reader()).getFieldsReader().getMergeInstance();
      Bits live = leaf.reader().getLiveDocs();
      DocIdSetIterator docs = scorer.iterator();
      for (int doc; left > 0 && (doc = docs.nextDoc()) != DocIdSetIterator.NO_MORE_DOCS; ) {
        if (live == null || live.get(doc)) {
          action.accept(List.of(stored.document(doc).getValues(Schema.CELLS_FIELD)));
          left--;
        }
      }
    }
  }
}
