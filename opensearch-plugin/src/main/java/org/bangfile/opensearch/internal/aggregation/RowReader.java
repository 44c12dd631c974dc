package org.bangfile.opensearch.internal.aggregation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.ByteVectorValues;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.DocValuesSkipper;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.FloatVectorValues;
import org.apache.lucene.index.LeafMetaData;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.index.SortedNumericDocValues;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.index.TermVectors;
import org.apache.lucene.index.Terms;
import org.apache.lucene.search.AcceptDocs;
import org.apache.lucene.search.KnnCollector;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.Version;
import org.jspecify.annotations.Nullable;

/** A segment on the heap that has nothing but some doc values. */
final class RowReader extends LeafReader {
  private static final LeafMetaData UNSORTED =
      new LeafMetaData(Version.LATEST.major, Version.LATEST, null, false);

  private final int rows;
  private final Map<String, Supplier<NumericDocValues>> numbers = new HashMap<>();
  private final Map<String, Supplier<SortedNumericDocValues>> sortedNumbers = new HashMap<>();
  private final Map<String, Supplier<SortedSetDocValues>> keywords = new HashMap<>();

  RowReader(int rows) {
    this.rows = rows;
  }

  void addNumbers(String field, DocValuesType type, IntToLongFunction values) {
    if (type == DocValuesType.NUMERIC) {
      numbers.put(field, () -> RowValues.numbers(rows, values));
    } else {
      sortedNumbers.put(field, () -> DocValues.singleton(RowValues.numbers(rows, values)));
    }
  }

  void addKeywords(String field, List<BytesRef> ofRows) {
    BytesRef[] terms = ofRows.stream().distinct().sorted().toArray(BytesRef[]::new);
    int[] ordinals = ofRows.stream().mapToInt(term -> Arrays.binarySearch(terms, term)).toArray();
    keywords.put(field, () -> DocValues.singleton(RowValues.keywords(ordinals, terms)));
  }

  private static <T> @Nullable T open(@Nullable Supplier<T> values) {
    return values == null ? null : values.get();
  }

  @Override
  public @Nullable NumericDocValues getNumericDocValues(String field) {
    return open(numbers.get(field));
  }

  @Override
  public @Nullable SortedNumericDocValues getSortedNumericDocValues(String field) {
    return open(sortedNumbers.get(field));
  }

  @Override
  public @Nullable SortedSetDocValues getSortedSetDocValues(String field) {
    return open(keywords.get(field));
  }

  /** A searcher refuses a segment without docs. */
  @Override
  public int maxDoc() {
    return Math.max(1, rows);
  }

  @Override
  public int numDocs() {
    return maxDoc();
  }

  @Override
  public FieldInfos getFieldInfos() {
    return FieldInfos.EMPTY;
  }

  @Override
  public LeafMetaData getMetaData() {
    return UNSORTED;
  }

  @Override
  public @Nullable Bits getLiveDocs() {
    return null;
  }

  @Override
  public @Nullable CacheHelper getCoreCacheHelper() {
    return null;
  }

  @Override
  public @Nullable CacheHelper getReaderCacheHelper() {
    return null;
  }

  @Override
  public @Nullable Terms terms(String field) {
    return null;
  }

  @Override
  public @Nullable BinaryDocValues getBinaryDocValues(String field) {
    return null;
  }

  @Override
  public @Nullable SortedDocValues getSortedDocValues(String field) {
    return null;
  }

  @Override
  public @Nullable NumericDocValues getNormValues(String field) {
    return null;
  }

  @Override
  public @Nullable DocValuesSkipper getDocValuesSkipper(String field) {
    return null;
  }

  @Override
  public @Nullable PointValues getPointValues(String field) {
    return null;
  }

  @Override
  public @Nullable FloatVectorValues getFloatVectorValues(String field) {
    return null;
  }

  @Override
  public @Nullable ByteVectorValues getByteVectorValues(String field) {
    return null;
  }

  @Override
  public void searchNearestVectors(
      String field, float[] target, KnnCollector found, AcceptDocs accepted) {}

  @Override
  public void searchNearestVectors(
      String field, byte[] target, KnnCollector found, AcceptDocs accepted) {}

  @Override
  public TermVectors termVectors() {
    return TermVectors.EMPTY;
  }

  @Override
  public StoredFields storedFields() {
    throw new UnsupportedOperationException("rows have no stored fields");
  }

  @Override
  public void checkIntegrity() {}

  @Override
  protected void doClose() {}
}
