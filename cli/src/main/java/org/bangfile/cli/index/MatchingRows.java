package org.bangfile.cli.index;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.IOConsumer;

/** Reads back the rows that match a query. */
public record MatchingRows(IndexSearcher searcher, Schema schema, Query query) {
  /** The most hits that a sort holds at a time. */
  public static final int PAGE = 200_000;

  /** Streams the cells of up to so many rows, in the order of the file. */
  public void forEach(long limit, IOConsumer<List<String>> action) throws IOException {
    Weight weight = searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE_NO_SCORES, 1);
    long left = limit;
    for (LeafReaderContext leaf : searcher.getLeafContexts()) {
      Scorer scorer = left == 0 ? null : weight.scorer(leaf);
      if (scorer == null) {
        continue;
      }
      // The instance for merges decompresses each block once, and not once for every row in it.
      StoredFields stored = ((CodecReader) leaf.reader()).getFieldsReader().getMergeInstance();
      Bits live = leaf.reader().getLiveDocs();
      DocIdSetIterator docs = scorer.iterator();
      for (int doc; left > 0 && (doc = docs.nextDoc()) != DocIdSetIterator.NO_MORE_DOCS; ) {
        if (live == null || live.get(doc)) {
          action.accept(cellsOf(stored, doc));
          left--;
        }
      }
    }
  }

  /** As {@link #forEach}, in the order of a sort. Rows that tie keep that of the file. */
  public void forEachSorted(Sort sort, long limit, IOConsumer<List<String>> action)
      throws IOException {
    StoredFields stored = searcher.storedFields();
    ScoreDoc last = null;
    for (long left = limit; left > 0; left -= PAGE) {
      ScoreDoc[] hits =
          searcher.searchAfter(last, query, (int) Math.min(left, PAGE), sort).scoreDocs;
      for (ScoreDoc hit : hits) {
        action.accept(cellsOf(stored, hit.doc));
        last = hit;
      }
      if (hits.length < PAGE) {
        return;
      }
    }
  }

  private List<String> cellsOf(StoredFields stored, int doc) throws IOException {
    return schema.cellsOf(stored.document(doc).getValues(Schema.CELLS_FIELD));
  }
}
