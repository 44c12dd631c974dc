package org.bangfile.lucene.internal.read;

import java.io.IOException;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.index.PointValues.PointTree;
import org.apache.lucene.store.IndexInput;
import org.bangfile.lucene.internal.format.BucketReader;
import org.bangfile.lucene.internal.format.FieldMeta;
import org.bangfile.lucene.internal.format.Page;
import org.bangfile.lucene.internal.format.ReadAhead;
import org.bangfile.lucene.internal.format.Views;

/** One field's BANG file. It is safe to share among threads; what it opens is not. */
public final class BangPointValues extends PointValues {
  private final FieldMeta field;
  private final IndexInput directory;
  private final IndexInput buckets;
  private final IndexInput docs;

  /** Creates the values of a field, given the segment's directory, bucket and doc files. */
  public BangPointValues(
      FieldMeta field, IndexInput directory, IndexInput buckets, IndexInput docs) {
    this.field = field;
    this.directory = directory;
    this.buckets = buckets;
    this.docs = docs;
  }

  /** Returns the field's metadata. */
  public FieldMeta field() {
    return field;
  }

  /** Opens the root of the directory. */
  public Page openRoot() throws IOException {
    return new Page(Views.randomAccess(directory), field.pages(), field.rootOffset())
        .holding(field.points());
  }

  /** Opens a cursor on the buckets. */
  public BucketReader openBuckets() throws IOException {
    return new BucketReader(buckets, docs, field);
  }

  /** Returns a way to announce reads of buckets. */
  public ReadAhead bucketsAhead() throws IOException {
    return new ReadAhead(
        Views.randomAccess(buckets),
        Math.ceilDiv(field.bytes(), field.points()) * field.bucketCapacity());
  }

  /** Returns a way to announce reads of their docs. */
  public ReadAhead docsAhead() throws IOException {
    return new ReadAhead(Views.randomAccess(docs), (long) Integer.BYTES * field.bucketCapacity());
  }

  @Override
  public PointTree getPointTree() throws IOException {
    return new BangPointTree(this);
  }

  @Override
  public byte[] getMinPackedValue() {
    return field.minPacked().clone();
  }

  @Override
  public byte[] getMaxPackedValue() {
    return field.maxPacked().clone();
  }

  @Override
  public int getNumDimensions() {
    return field.layout().dimensions();
  }

  @Override
  public int getNumIndexDimensions() {
    return field.layout().indexDimensions();
  }

  @Override
  public int getBytesPerDimension() {
    return field.layout().bytesPerDimension();
  }

  @Override
  public long size() {
    return field.points();
  }

  @Override
  public int getDocCount() {
    return field.docCount();
  }
}
