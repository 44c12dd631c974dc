package org.bangfile.lucene;

import static org.bangfile.lucene.Searches.doc;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.bangfile.internal.region.Scale;
import org.bangfile.internal.region.Space;
import org.bangfile.lucene.internal.format.FieldMeta;
import org.bangfile.lucene.internal.inspect.BangFile;
import org.bangfile.lucene.internal.inspect.BucketView;
import org.bangfile.lucene.internal.inspect.Shape;
import org.bangfile.lucene.internal.read.BangPointValues;
import org.bangfile.lucene.internal.write.BuildOptions;

/** What is written is a BANG file, whatever the points. The codecs here run the verifier. */
public class BangFileTest extends LuceneTestCase {
  private static TwinIndexes index(Codec codec, int count, IntFunction<Field> point)
      throws IOException {
    return new TwinIndexes(
        codec, IntStream.range(0, count).mapToObj(i -> doc(point.apply(i))).toList());
  }

  private static PointValues values(TwinIndexes twins) throws IOException {
    return getOnlyLeafReader(twins.bangReader()).getPointValues("f");
  }

  private static Field skewed() {
    double spread = Math.pow(10, random().nextDouble(1, 8));
    int centre = 1_000_003 * random().nextInt(5);
    return new IntPoint(
        "f",
        (int) random().nextGaussian(centre, spread),
        (int) random().nextGaussian(-centre, spread));
  }

  public void testRegionsNestOnSkewedDataUnderSeveralLevelsOfPages() throws IOException {
    try (TwinIndexes twins = index(TestCodecs.standard(), 150_000, i -> skewed())) {
      BangFile file = BangFile.of(values(twins));
      Shape shape = file.shape();
      assertTrue(shape.toString(), shape.nestedBuckets() > 0 && shape.depth() >= 2);
      assertTrue(shape.toString(), shape.fill() > 0.4);
      List<BucketView> buckets = new ArrayList<>();
      file.forEachBucket(buckets::add);
      assertEquals(shape.buckets(), buckets.stream().map(BucketView::region).distinct().count());
      assertEquals(150_000, buckets.stream().mapToLong(BucketView::points).sum());
      assertTrue(buckets.stream().allMatch(bucket -> bucket.points() > 0));
    }
  }

  public void testIdenticalPointsAreStoredOnce() throws IOException {
    IntFunction<Field> point = i -> new LongPoint("f", i == 777 ? 1 : Long.MAX_VALUE, -5, 1L << 40);
    try (TwinIndexes twins = index(TestCodecs.standard(), 50_000, point)) {
      Shape shape = BangFile.of(values(twins)).shape();
      assertEquals(2, shape.buckets());
      assertTrue(shape.toString(), shape.bytes() < 2000);
      Query query = BangQuery.longs("f").equalTo(Long.MAX_VALUE).equalTo(-5L).any().build();
      assertEquals(49_999, twins.assertSame(query, query).size());
    }
  }

  public void testPointsThatShareALongPrefixOfTheirRegionNumber() throws IOException {
    IntFunction<Field> point =
        i -> {
          long[] keys = new long[8];
          for (int dim = 0; dim < keys.length; dim++) {
            keys[dim] = i < 64 ? random().nextLong() : (i >> dim) & 3;
          }
          return new LongPoint("f", keys);
        };
    try (TwinIndexes twins = index(TestCodecs.of(new BuildOptions(4, 4, 9000)), 600, point)) {
      List<BucketView> buckets = new ArrayList<>();
      BangFile.of(values(twins)).forEachBucket(buckets::add);
      assertTrue(buckets.stream().allMatch(bucket -> bucket.points() <= 4));
      Query query = LongPoint.newRangeQuery("f", new long[8], new long[] {1, 2, 3, 3, 3, 3, 3, 3});
      assertFalse(twins.assertSame(query, BangQueries.accelerate(query)).isEmpty());
    }
  }

  /** Under other scales the same directory puts points in the wrong regions. */
  public void testTheVerifierFindsAMisplacedPoint() throws IOException {
    try (Directory directory = newDirectory()) {
      Segments.write(directory, TestCodecs.standard(), 5000, i -> doc(skewed()));
      try (DirectoryReader reader = DirectoryReader.open(directory);
          IndexInput pages = directory.openInput("_0.bgd", IOContext.DEFAULT);
          IndexInput buckets = directory.openInput("_0.bgb", IOContext.DEFAULT);
          IndexInput docs = directory.openInput("_0.bgi", IOContext.DEFAULT)) {
        FieldMeta real = ((BangPointValues) getOnlyLeafReader(reader).getPointValues("f")).field();
        BangFile.of(new BangPointValues(real, pages, buckets, docs)).verify();
        List<Scale> linear =
            List.of(
                Scale.linear(real.space().scale(0).max()),
                Scale.linear(real.space().scale(1).max()));
        FieldMeta wrong =
            new FieldMeta(
                real.layout(),
                real.points(),
                real.docCount(),
                real.bucketCapacity(),
                real.codings(),
                new Space(linear, 1),
                real.minPacked(),
                real.maxPacked(),
                real.pages(),
                real.rootOffset(),
                real.bytes());
        BangFile file = BangFile.of(new BangPointValues(wrong, pages, buckets, docs));
        String message = expectThrows(CorruptIndexException.class, file::verify).getMessage();
        assertTrue(message, message.contains("smallest recorded region"));
      }
    }
  }
}
