package org.bangfile.lucene;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.MultiReader;
import org.apache.lucene.index.PointValues;

/** A segment whose fields of several dimensions are read through a {@link CheckedTree}. */
final class CheckedReader extends FilterLeafReader {
  private final Map<String, PointValues> fields = new HashMap<>();

  private CheckedReader(LeafReader segment) {
    super(segment);
  }

  /** Returns a view of the reader, for one thread. It needs no closing. */
  static IndexReader wrap(IndexReader reader) throws IOException {
    return new MultiReader(
        reader.leaves().stream()
            .map(leaf -> new CheckedReader(leaf.reader()))
            .toArray(IndexReader[]::new));
  }

  @Override
  public PointValues getPointValues(String field) throws IOException {
    PointValues values = in.getPointValues(field);
    return values == null || values.getNumDimensions() == 1
        ? values
        : fields.computeIfAbsent(field, unused -> new Values(values));
  }

  @Override
  public CacheHelper getReaderCacheHelper() {
    return in.getReaderCacheHelper();
  }

  @Override
  public CacheHelper getCoreCacheHelper() {
    return in.getCoreCacheHelper();
  }

  private static final class Values extends PointValues {
    private final PointValues values;
    private FieldPoints points;

    Values(PointValues values) {
      this.values = values;
    }

    @Override
    public PointTree getPointTree() throws IOException {
      if (points == null) {
        points = new FieldPoints(values);
      }
      return new CheckedTree(values.getPointTree(), points);
    }

    @Override
    public long size() {
      return values.size();
    }

    @Override
    public int getDocCount() {
      return values.getDocCount();
    }

    @Override
    public int getBytesPerDimension() throws IOException {
      return values.getBytesPerDimension();
    }

    @Override
    public int getNumDimensions() throws IOException {
      return values.getNumDimensions();
    }

    @Override
    public int getNumIndexDimensions() throws IOException {
      return values.getNumIndexDimensions();
    }

    @Override
    public byte[] getMinPackedValue() throws IOException {
      return values.getMinPackedValue();
    }

    @Override
    public byte[] getMaxPackedValue() throws IOException {
      return values.getMaxPackedValue();
    }
  }
}
