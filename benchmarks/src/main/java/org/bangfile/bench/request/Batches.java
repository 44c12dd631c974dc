package org.bangfile.bench.request;

import java.io.IOException;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.DocIdStream;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.SimpleCollector;

/** Takes every hit, in arrays, by the bulk calls wherever Lucene makes them. */
abstract class Batches extends SimpleCollector {
  private final int[] docs;
  private int buffered;
  int docBase;

  Batches(int size) {
    docs = new int[size];
  }

  abstract void accept(int[] batch, int count) throws IOException;

  @Override
  protected void doSetNextReader(LeafReaderContext context) throws IOException {
    docBase = context.docBase;
  }

  @Override
  public final void collect(int doc) throws IOException {
    docs[buffered++] = doc;
    if (buffered == docs.length) {
      flush();
    }
  }

  @Override
  public final void collect(DocIdStream stream) throws IOException {
    flush();
    for (int count = stream.intoArray(docs); count > 0; count = stream.intoArray(docs)) {
      accept(docs, count);
    }
  }

  private void flush() throws IOException {
    if (buffered > 0) {
      accept(docs, buffered);
      buffered = 0;
    }
  }

  @Override
  public void finish() throws IOException {
    flush();
  }

  @Override
  public final ScoreMode scoreMode() {
    return ScoreMode.COMPLETE_NO_SCORES;
  }
}
