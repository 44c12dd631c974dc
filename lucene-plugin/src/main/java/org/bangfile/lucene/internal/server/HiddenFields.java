package org.bangfile.lucene.internal.server;

import java.io.IOException;
import java.util.stream.StreamSupport;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.FieldInfosFormat;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.codecs.PointsFormat;
import org.apache.lucene.codecs.PointsReader;
import org.apache.lucene.codecs.PointsWriter;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.MergeState;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.bangfile.lucene.internal.segment.MergeStates;

/** The hidden fields in which the servers' plugins of format 1 kept their composites. */
public final class HiddenFields {
  private HiddenFields() {}

  /** Whether a field is one of them. */
  public static boolean isOne(FieldInfo field) {
    return field.name.startsWith("_bang.") && field.getPointDimensionCount() > 1;
  }

  /** Returns the other fields. */
  public static FieldInfos without(FieldInfos fields) {
    FieldInfo[] kept =
        StreamSupport.stream(fields.spliterator(), false)
            .filter(field -> !isOne(field))
            .toArray(FieldInfo[]::new);
    return kept.length == fields.size() ? fields : new FieldInfos(kept);
  }

  /** Returns a codec of the same name, whose merges leave them out. */
  public static Codec droppedBy(Codec codec) {
    return new FilterCodec(codec.getName(), codec) {
      private final PointsFormat points = new Points(codec.pointsFormat());
      private final FieldInfosFormat infos = new Infos(codec.fieldInfosFormat());

      @Override
      public PointsFormat pointsFormat() {
        return points;
      }

      @Override
      public FieldInfosFormat fieldInfosFormat() {
        return infos;
      }
    };
  }

  private static final class Infos extends FieldInfosFormat {
    private final FieldInfosFormat in;

    Infos(FieldInfosFormat in) {
      this.in = in;
    }

    @Override
    public FieldInfos read(
        Directory directory, SegmentInfo segment, String suffix, IOContext context)
        throws IOException {
      return in.read(directory, segment, suffix, context);
    }

    @Override
    public void write(
        Directory directory,
        SegmentInfo segment,
        String suffix,
        FieldInfos fields,
        IOContext context)
        throws IOException {
      in.write(
          directory,
          segment,
          suffix,
          segment.getAttribute(Writer.MERGED) == null ? fields : without(fields),
          context);
    }
  }

  private static final class Points extends PointsFormat {
    private final PointsFormat in;

    Points(PointsFormat in) {
      this.in = in;
    }

    @Override
    public PointsWriter fieldsWriter(SegmentWriteState state) throws IOException {
      return new Writer(in.fieldsWriter(state));
    }

    @Override
    public PointsReader fieldsReader(SegmentReadState state) throws IOException {
      return in.fieldsReader(state);
    }
  }

  private static final class Writer extends PointsWriter {
    /** Marks a segment whose points lack them, so that its list of fields may. */
    static final String MERGED = "Bangfile.droppedHiddenFields";

    private final PointsWriter in;

    Writer(PointsWriter in) {
      this.in = in;
    }

    @Override
    public void merge(MergeState merge) throws IOException {
      FieldInfos kept = without(merge.mergeFieldInfos);
      if (kept.size() == merge.mergeFieldInfos.size()) {
        in.merge(merge);
      } else {
        merge.segmentInfo.putAttribute(MERGED, "true");
        in.merge(MergeStates.of(kept, merge));
      }
    }

    @Override
    public void writeField(FieldInfo field, PointsReader values) throws IOException {
      in.writeField(field, values);
    }

    @Override
    public void finish() throws IOException {
      in.finish();
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
