package org.bangfile.opensearch;

import java.io.IOException;
import org.apache.lucene.codecs.StoredFieldsReader;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FilterDirectoryReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PointValues;
import org.opensearch.common.lucene.index.SequentialStoredFieldsLeafReader;
import org.opensearch.index.IndexModule;
import org.opensearch.plugins.Plugin;

/** Lets a test act in the middle of a walk of the index "stalling", at each page that it enters. */
public final class StallingPlugin extends Plugin {
  static volatile Runnable atEachPage = () -> {};

  @Override
  public void onIndexModule(IndexModule index) {
    if (index.getIndex().getName().equals("stalling")) {
      index.setReaderWrapper(service -> Segments::new);
    }
  }

  private static final class Segments extends FilterDirectoryReader {
    Segments(DirectoryReader in) throws IOException {
      super(
          in,
          new SubReaderWrapper() {
            @Override
            public LeafReader wrap(LeafReader segment) {
              return new Segment(segment);
            }
          });
    }

    @Override
    protected DirectoryReader doWrapDirectoryReader(DirectoryReader in) throws IOException {
      return new Segments(in);
    }

    @Override
    public CacheHelper getReaderCacheHelper() {
      return in.getReaderCacheHelper();
    }
  }

  private static final class Segment extends SequentialStoredFieldsLeafReader {
    Segment(LeafReader in) {
      super(in);
    }

    @Override
    protected StoredFieldsReader doGetSequentialStoredFieldsReader(StoredFieldsReader reader) {
      return reader;
    }

    @Override
    public PointValues getPointValues(String field) throws IOException {
      PointValues values = in.getPointValues(field);
      return values == null ? null : new Points(values);
    }

    @Override
    public CacheHelper getCoreCacheHelper() {
      return in.getCoreCacheHelper();
    }

    @Override
    public CacheHelper getReaderCacheHelper() {
      return in.getReaderCacheHelper();
    }
  }

  private static final class Points extends PointValues {
    private final PointValues in;

    Points(PointValues in) {
      this.in = in;
    }

    @Override
    public int getDocCount() {
      if (StackWalker.getInstance()
          .walk(frames -> frames.anyMatch(f -> f.getMethodName().equals("checkDeadline")))) {
        atEachPage.run();
      }
      return in.getDocCount();
    }

    @Override
    public PointTree getPointTree() throws IOException {
      return in.getPointTree();
    }

    @Override
    public byte[] getMinPackedValue() throws IOException {
      return in.getMinPackedValue();
    }

    @Override
    public byte[] getMaxPackedValue() throws IOException {
      return in.getMaxPackedValue();
    }

    @Override
    public int getNumDimensions() throws IOException {
      return in.getNumDimensions();
    }

    @Override
    public int getNumIndexDimensions() throws IOException {
      return in.getNumIndexDimensions();
    }

    @Override
    public int getBytesPerDimension() throws IOException {
      return in.getBytesPerDimension();
    }

    @Override
    public long size() {
      return in.size();
    }
  }
}
