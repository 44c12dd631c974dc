package org.bangfile.lucene.internal.derive;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.DocValuesProducer;
import org.apache.lucene.codecs.perfield.PerFieldDocValuesFormat;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.util.IOUtils;
import org.bangfile.lucene.internal.read.DerivedMember.Kind;
import org.bangfile.lucene.internal.read.DocValuesForm;
import org.bangfile.lucene.internal.write.DocStretches;
import org.bangfile.lucene.internal.write.PointSource;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a member's values are best read, and whether it can serve. Doc values come in doc
 * order, so they are used if they are the same as the points. Otherwise the points are joined.
 */
final class Members implements Closeable {
  private final SegmentWriteState state;
  private final int maxDoc;
  private final Inputs inputs;
  private final long memberHeap;
  private final long idleHeap;
  private final List<DocStretches> joins = new ArrayList<>();
  private long keptHeap;
  private @Nullable DocValuesProducer docValues;

  /**
   * Creates the source for a segment whose doc values are written.
   *
   * @param memberHeap the heap that each member may keep
   * @param idleHeap more heap, which is free until the composite is sorted
   */
  Members(SegmentWriteState state, Inputs inputs, long memberHeap, long idleHeap) {
    this.state = state;
    this.inputs = inputs;
    this.memberHeap = memberHeap;
    this.idleHeap = idleHeap;
    maxDoc = state.segmentInfo.maxDoc();
  }

  /** Returns the heap that the members so far keep. */
  long heapBytes() {
    return keptHeap;
  }

  Member survey(String name) throws IOException, CannotServeException {
    FieldInfo field = state.fieldInfos.fieldInfo(name);
    if (field == null) {
      throw new CannotServeException("the segment has no such field");
    }
    String fault = MemberKinds.fault(field);
    if (fault != null) {
      throw new CannotServeException(fault);
    }
    Kind kind = MemberKinds.of(field);
    if (MemberKinds.hasPoints(field)) {
      return fromPoints(field, kind);
    }
    DocValuesForm form = kind == Kind.KEYWORD ? DocValuesForm.ORDINAL : DocValuesForm.SORTABLE;
    return new Reading(field, kind, 0, form, null).member();
  }

  private Member fromPoints(FieldInfo field, Kind kind) throws IOException, CannotServeException {
    PointSource source = inputs.points(field);
    if (source == null) {
      throw new CannotServeException("no doc has a value in it");
    }
    int bytes = field.getPointNumBytes();
    Heritage heritage = inputs.heritage(field);
    if (heritage != null && heritage.isOf(kind, bytes)) {
      return new Reading(field, kind, bytes, heritage.form(), null).member();
    }
    if (MemberKinds.hasNumbers(field)) {
      for (DocValuesForm form : formsOf(kind, bytes)) {
        Reading reading = new Reading(field, kind, bytes, form, inputs.fingerprint(field, source));
        if (reading.agrees) {
          return reading.member();
        }
      }
    }
    int stretchDocs = JoinCursor.stretchDocs(kind.columns(), maxDoc, memberHeap / 2);
    DocStretches stretches = new DocStretches(state, kind.columns(), stretchDocs, memberHeap / 2);
    joins.add(stretches);
    keptHeap += memberHeap;
    long values = stretches.fill(source, idleHeap);
    // One cursor serves every pass, since it can load any stretch at any time.
    ValueCursor cursor = new JoinCursor(stretches, kind.columns(), stretchDocs);
    MemberSurvey survey = new MemberSurvey(kind, bytes, maxDoc);
    survey.read(cursor, new Recording(0), null);
    return survey.member(field.name, DocValuesForm.NONE, values, 0, () -> cursor);
  }

  /** Returns the forms that Lucene's fields give to the doc values of such points. */
  private static List<DocValuesForm> formsOf(Kind kind, int bytes) {
    if (kind == Kind.PAIR) {
      return bytes == Integer.BYTES ? List.of(DocValuesForm.PAIR) : List.of();
    }
    return switch (bytes) {
      case Float.BYTES -> List.of(DocValuesForm.SORTABLE, DocValuesForm.RAW_FLOAT);
      case Double.BYTES -> List.of(DocValuesForm.SORTABLE, DocValuesForm.RAW_DOUBLE);
      default -> List.of(DocValuesForm.SORTABLE);
    };
  }

  /** The survey of a field's doc values, taken to have one form. */
  private final class Reading {
    /** Whether they are the same as the points that they were compared with, if any. */
    final boolean agrees;

    private final FieldInfo field;
    private final int bytes;
    private final DocValuesForm form;
    private final MemberSurvey survey;
    private final DocValuesCursor cursor;
    private final Recording recording;

    Reading(FieldInfo field, Kind kind, int bytes, DocValuesForm form, @Nullable Fingerprint points)
        throws IOException {
      this.field = field;
      this.bytes = bytes;
      this.form = form;
      survey = new MemberSurvey(kind, bytes, maxDoc);
      cursor = open(field, form, bytes);
      recording = new Recording(memberHeap);
      Heritage heritage = inputs.heritage(field);
      Fingerprint all = new Fingerprint();
      if (heritage != null && heritage.isRegular() && heritage.isOf(kind, bytes)) {
        survey.inherit(heritage);
      } else {
        survey.read(cursor, recording, points == null ? null : all);
      }
      all.add(cursor.further);
      agrees = points == null || points.matches(all);
    }

    Member member() throws CannotServeException {
      keptHeap += recording.heapBytes();
      return survey.member(
          field.name,
          form,
          survey.docCount() + cursor.further.count(),
          cursor.terms(),
          () -> recording.isWhole() ? recording : open(field, form, bytes));
    }
  }

  private DocValuesCursor open(FieldInfo field, DocValuesForm form, int bytes) throws IOException {
    if (docValues == null) {
      SegmentReadState written =
          new SegmentReadState(
              state.directory, state.segmentInfo, state.fieldInfos, IOContext.DEFAULT);
      docValues = formatOf(field).fieldsProducer(written);
    }
    return new DocValuesCursor(docValues, field, form, bytes);
  }

  /**
   * The reader of a foreign codec, such as k-NN's, may look for files that the segment does not
   * list yet.
   */
  private DocValuesFormat formatOf(FieldInfo field) {
    if (!inputs.isSidecar
        || field.getAttribute(PerFieldDocValuesFormat.PER_FIELD_FORMAT_KEY) == null) {
      return state.segmentInfo.getCodec().docValuesFormat();
    }
    return new PerFieldDocValuesFormat() {
      @Override
      public DocValuesFormat getDocValuesFormatForField(String name) {
        throw new UnsupportedOperationException("this format only reads");
      }
    };
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(docValues, () -> IOUtils.close(joins));
  }
}
