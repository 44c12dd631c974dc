package org.bangfile.lucene;

import static org.bangfile.lucene.internal.write.BuildOptions.DEFAULT;

import java.io.IOException;
import java.util.Random;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.codecs.PointsFormat;
import org.apache.lucene.codecs.PointsReader;
import org.apache.lucene.codecs.PointsWriter;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.MergeState;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.tests.util.TestUtil;
import org.bangfile.lucene.internal.inspect.BangFile;
import org.bangfile.lucene.internal.read.DerivedComposite;
import org.bangfile.lucene.internal.segment.BangPointsReader;
import org.bangfile.lucene.internal.write.BuildOptions;

/** BANG codecs that run the verifier on every segment that they write. */
final class TestCodecs {
  private TestCodecs() {}

  static Codec standard() {
    return of(DEFAULT);
  }

  /** Buckets, pages and a budget so small that a few hundred points nest, page and spill. */
  static Codec tiny(Random random) {
    return of(tinyOptions(random));
  }

  static BuildOptions tinyOptions(Random random) {
    return new BuildOptions(
        TestUtil.nextInt(random, 2, 24),
        TestUtil.nextInt(random, 3, 8),
        TestUtil.nextInt(random, 1, 30_000));
  }

  /** A codec whose every flush and merge spills. It does not verify, since that would read. */
  static BangCodec spilling(Random random) {
    Codec stock = TestUtil.getDefaultCodec();
    int capacity = TestUtil.nextInt(random, 8, 32);
    return new BangCodec(stock.getName(), stock, new BuildOptions(capacity, 8, 1));
  }

  static Codec any(Random random) {
    return of(anyOptions(random));
  }

  static BuildOptions anyOptions(Random random) {
    return switch (random.nextInt(3)) {
      case 0 ->
          new BuildOptions(DEFAULT.bucketCapacity(), DEFAULT.pageCapacity(), DEFAULT.heapBytes());
      case 1 -> tinyOptions(random);
      default ->
          new BuildOptions(
              TestUtil.nextInt(random, 25, 1500),
              TestUtil.nextInt(random, 3, 64),
              TestUtil.nextInt(random, 1, 500_000));
    };
  }

  static Codec of(BuildOptions options) {
    return verifying(plain(options));
  }

  /** Returns a codec that does not verify, on which composites can be declared. */
  static BangCodec plain(BuildOptions options) {
    Codec stock = TestUtil.getDefaultCodec();
    return new BangCodec(stock.getName(), stock, options);
  }

  static Codec verifying(BangCodec codec) {
    return new FilterCodec(codec.getName(), codec) {
      @Override
      public PointsFormat pointsFormat() {
        return new Verifying(codec.pointsFormat());
      }
    };
  }

  private static final class Verifying extends PointsFormat {
    private final PointsFormat format;

    Verifying(PointsFormat format) {
      this.format = format;
    }

    @Override
    public PointsReader fieldsReader(SegmentReadState state) throws IOException {
      return format.fieldsReader(state);
    }

    @Override
    public PointsWriter fieldsWriter(SegmentWriteState state) throws IOException {
      PointsWriter writer = format.fieldsWriter(state);
      return new PointsWriter() {
        private boolean complete;

        @Override
        public void writeField(FieldInfo field, PointsReader values) throws IOException {
          writer.writeField(field, values);
        }

        @Override
        public void merge(MergeState merge) throws IOException {
          writer.merge(merge);
          complete = true;
        }

        @Override
        public void finish() throws IOException {
          writer.finish();
          complete = true;
        }

        @Override
        public void close() throws IOException {
          writer.close();
          if (complete) {
            complete = false;
            verify(state);
          }
        }
      };
    }

    private void verify(SegmentWriteState state) throws IOException {
      try (PointsReader reader =
          fieldsReader(
              new SegmentReadState(
                  state.directory, state.segmentInfo, state.fieldInfos, state.context))) {
        for (FieldInfo field : state.fieldInfos) {
          PointValues values =
              field.getPointDimensionCount() > 1 ? reader.getValues(field.name) : null;
          if (values != null) {
            BangFile.of(values).verify();
          }
        }
        for (DerivedComposite composite : ((BangPointsReader) reader).composites()) {
          if (composite.points() != null) {
            BangFile.of(composite.points()).verify();
          }
        }
      }
    }
  }
}
