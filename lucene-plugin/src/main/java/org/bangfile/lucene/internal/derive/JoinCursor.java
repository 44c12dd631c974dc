package org.bangfile.lucene.internal.derive;

import java.io.IOException;
import java.util.Arrays;
import org.bangfile.lucene.internal.format.PointBuffer;
import org.bangfile.lucene.internal.write.DocStretches;

/** Reads a member from its points, by putting one stretch of docs at a time in order. */
final class JoinCursor implements ValueCursor {
  private final DocStretches stretches;
  private final Window loaded;
  private final PointBuffer batch;
  private int loadedStretch = -1;

  JoinCursor(DocStretches stretches, int dimensions, int stretchDocs) {
    this.stretches = stretches;
    loaded = new Window(dimensions, stretchDocs);
    batch = new PointBuffer(dimensions, DocStretches.CHUNK_POINTS);
  }

  /** Returns the docs in a stretch, for a cursor that may fill so much heap. */
  static int stretchDocs(int dimensions, int maxDoc, long heapBytes) {
    long affordable = heapBytes / (dimensions * Long.BYTES + 1);
    // Each stretch costs some heap too, so there must not be more of them than docs in one.
    return Math.clamp(Math.max(affordable, (long) Math.sqrt(maxDoc)), 1, maxDoc);
  }

  @Override
  public void read(int firstDoc, int docs, Window window) throws IOException {
    int stretchDocs = loaded.counts.length;
    int done = 0;
    while (done < docs) {
      load((firstDoc + done) / stretchDocs);
      int at = (firstDoc + done) % stretchDocs;
      int count = Math.min(docs - done, stretchDocs - at);
      System.arraycopy(loaded.counts, at, window.counts, done, count);
      for (int dimension = 0; dimension < loaded.values.length; dimension++) {
        System.arraycopy(loaded.values[dimension], at, window.values[dimension], done, count);
      }
      done += count;
    }
  }

  private void load(int stretch) throws IOException {
    if (stretch != loadedStretch) {
      loadedStretch = stretch;
      Arrays.fill(loaded.counts, Window.NONE);
      stretches.stretch(stretch).forEachBatch(batch, this::place);
    }
  }

  private void place() {
    int firstDoc = loadedStretch * loaded.counts.length;
    for (int i = 0; i < batch.size; i++) {
      int at = batch.docs[i] - firstDoc;
      loaded.counts[at] = loaded.counts[at] == Window.NONE ? Window.ONE : Window.SEVERAL;
      for (int dimension = 0; dimension < loaded.values.length; dimension++) {
        loaded.values[dimension][at] = batch.columns[dimension][i];
      }
    }
  }
}
