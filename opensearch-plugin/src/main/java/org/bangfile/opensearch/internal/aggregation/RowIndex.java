package org.bangfile.opensearch.internal.aggregation;

import java.io.IOException;
import java.util.concurrent.ExecutorService;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexCommit;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.LeafReader;
import org.jspecify.annotations.Nullable;

/**
 * An index of one {@link RowReader}, which never changes. Global ordinals ask for this class, and
 * need no cache for one segment.
 */
final class RowIndex extends DirectoryReader {
  RowIndex(RowReader rows) throws IOException {
    super(null, new LeafReader[] {rows}, null);
  }

  @Override
  protected @Nullable DirectoryReader doOpenIfChanged() {
    return null;
  }

  @Override
  protected @Nullable DirectoryReader doOpenIfChanged(ExecutorService executor) {
    return null;
  }

  @Override
  protected @Nullable DirectoryReader doOpenIfChanged(IndexCommit commit) {
    return null;
  }

  @Override
  protected @Nullable DirectoryReader doOpenIfChanged(
      IndexCommit commit, ExecutorService executor) {
    return null;
  }

  @Override
  protected @Nullable DirectoryReader doOpenIfChanged(IndexWriter writer, boolean applyAllDeletes) {
    return null;
  }

  @Override
  protected @Nullable DirectoryReader doOpenIfChanged(
      IndexWriter writer, boolean applyAllDeletes, ExecutorService executor) {
    return null;
  }

  @Override
  public long getVersion() {
    return 0;
  }

  @Override
  public boolean isCurrent() {
    return true;
  }

  @Override
  public IndexCommit getIndexCommit() {
    throw new UnsupportedOperationException("rows are in no commit");
  }

  @Override
  public @Nullable CacheHelper getReaderCacheHelper() {
    return null;
  }

  @Override
  protected void doClose() {}
}
