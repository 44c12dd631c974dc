package org.bangfile.opensearch;

import java.io.IOException;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.FilterDirectoryReader;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.index.SortedNumericDocValues;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.FixedBitSet;
import org.opensearch.index.IndexModule;
import org.opensearch.plugins.Plugin;

/** While it is told to, hides every odd doc and the field "c", as a security plugin does. */
public final class HidingPlugin extends Plugin {
  static volatile boolean hides;

  @Override
  public void onIndexModule(IndexModule index) {
    index.setReaderWrapper(service -> reader -> hides ? new Shard(reader) : reader);
  }

  private static final class Shard extends FilterDirectoryReader {
    Shard(DirectoryReader in) throws IOException {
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
      return new Shard(in);
    }

    @Override
    public CacheHelper getReaderCacheHelper() {
      return in.getReaderCacheHelper();
    }
  }

  private static final class Segment extends FilterLeafReader {
    private final FixedBitSet even = new FixedBitSet(maxDoc());

    Segment(LeafReader in) {
      super(in);
      IntStream.range(0, maxDoc()).filter(doc -> doc % 2 == 0).forEach(even::set);
    }

    @Override
    public Bits getLiveDocs() {
      return even;
    }

    @Override
    public int numDocs() {
      return even.cardinality();
    }

    @Override
    public FieldInfos getFieldInfos() {
      return new FieldInfos(
          StreamSupport.stream(in.getFieldInfos().spliterator(), false)
              .filter(field -> !field.name.equals("c"))
              .toArray(FieldInfo[]::new));
    }

    @Override
    public PointValues getPointValues(String field) throws IOException {
      return field.equals("c") ? null : in.getPointValues(field);
    }

    @Override
    public SortedNumericDocValues getSortedNumericDocValues(String field) throws IOException {
      return field.equals("c") ? null : in.getSortedNumericDocValues(field);
    }

    @Override
    public CacheHelper getCoreCacheHelper() {
      return in.getCoreCacheHelper();
    }

    @Override
    public CacheHelper getReaderCacheHelper() {
      return null;
    }
  }
}
