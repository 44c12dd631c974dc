package org.bangfile.lucene.internal.derive;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.lucene.codecs.DocValuesProducer;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.util.IOSupplier;
import org.apache.lucene.util.IOUtils;
import org.bangfile.lucene.internal.format.ColumnCoding;
import org.bangfile.lucene.internal.format.ColumnCoding.Gap;
import org.bangfile.lucene.internal.format.SumKind;
import org.bangfile.lucene.internal.read.DerivedMember;
import org.bangfile.lucene.internal.read.DerivedMember.Kind;
import org.bangfile.lucene.internal.read.DocValuesForm;
import org.bangfile.lucene.internal.write.ColumnSurvey;
import org.bangfile.lucene.internal.write.DocStretches;
import org.bangfile.lucene.internal.write.PointSource;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a member's values are best read, and whether it can serve. Doc values come in doc
 * order, so they are used if they are the same as the points. Otherwise the points are joined.
 */
final class Members implements Closeable {
  /** A search checks docs with several values one by one, so they may be only so many percent. */
  private static final int MAX_SEVERAL_PERCENT = 2;

  private final SegmentWriteState state;
  private final int maxDoc;
  private final Map<String, PointSource> points;
  private final long joinHeap;
  private final long idleHeap;
  private final List<DocStretches> joins = new ArrayList<>();
  private @Nullable DocValuesProducer docValues;

  /**
   * Creates the source for a segment whose doc values are written.
   *
   * @param joinHeap the heap that each joined member may keep
   * @param idleHeap more heap, which is free until the composite is sorted
   */
  Members(SegmentWriteState state, Map<String, PointSource> points, long joinHeap, long idleHeap) {
    this.state = state;
    this.points = points;
    this.joinHeap = joinHeap;
    this.idleHeap = idleHeap;
    maxDoc = state.segmentInfo.maxDoc();
  }

  /** Returns the heap that the members so far keep. */
  long heapBytes() {
    return joins.size() * joinHeap;
  }

  Member survey(String name) throws IOException, CannotServeException {
    FieldInfo field = state.fieldInfos.fieldInfo(name);
    if (field == null) {
      throw new CannotServeException("the segment has no such field");
    }
    DocValuesType type = field.getDocValuesType();
    boolean numeric = type == DocValuesType.NUMERIC || type == DocValuesType.SORTED_NUMERIC;
    int dimensions = field.getPointDimensionCount();
    if (dimensions > 0
        && dimensions <= 2
        && dimensions == field.getPointIndexDimensionCount()
        && field.getPointNumBytes() <= Long.BYTES) {
      return fromPoints(field, numeric);
    }
    if (type == DocValuesType.SORTED || type == DocValuesType.SORTED_SET) {
      return fromDocValues(field, Kind.KEYWORD, DocValuesForm.ORDINAL);
    }
    if (dimensions > 0) {
      throw new CannotServeException(
          "its points have "
              + dimensions
              + " by "
              + field.getPointNumBytes()
              + " bytes, and a member's have 1 or 2 indexed dimensions of up to 8");
    }
    if (!numeric) {
      throw new CannotServeException("it has no points, and no numeric or sorted doc values");
    }
    return fromDocValues(field, Kind.NUMBER, DocValuesForm.SORTABLE);
  }

  private Member fromDocValues(FieldInfo field, Kind kind, DocValuesForm form)
      throws IOException, CannotServeException {
    DocValuesCursor cursor = open(field, form, 0);
    MemberSurvey survey = new MemberSurvey(cursor, 1, Long.BYTES, maxDoc, null);
    requireUsable(survey);
    List<ColumnCoding> codings =
        kind == Kind.KEYWORD
            ? List.of(new ColumnCoding(0, 1, cursor.terms() - 1, Gap.NONE, Gap.NONE))
            : codings(survey);
    long values = survey.docCount + cursor.further.count();
    return member(field, kind, 0, form, survey, values, codings, () -> open(field, form, 0));
  }

  private Member fromPoints(FieldInfo field, boolean hasNumbers)
      throws IOException, CannotServeException {
    PointSource source = points.get(field.name);
    if (source == null) {
      throw new CannotServeException("no doc has a point in it");
    }
    Kind kind = field.getPointDimensionCount() == 1 ? Kind.NUMBER : Kind.PAIR;
    int dimensions = kind.columns();
    int bytes = field.getPointNumBytes();
    if (hasNumbers) {
      Fingerprint expected = Fingerprint.of(source, dimensions);
      for (DocValuesForm form : formsOf(kind, bytes)) {
        DocValuesCursor cursor = open(field, form, bytes);
        MemberSurvey survey = new MemberSurvey(cursor, dimensions, bytes, maxDoc, cursor.further);
        if (cursor.further.matches(expected)) {
          requireUsable(survey);
          IOSupplier<ValueCursor> cursors = () -> open(field, form, bytes);
          return member(
              field, kind, bytes, form, survey, expected.count(), codings(survey), cursors);
        }
      }
    }
    int stretchDocs = JoinCursor.stretchDocs(dimensions, maxDoc, joinHeap / 2);
    DocStretches stretches = new DocStretches(state, dimensions, stretchDocs, joinHeap / 2);
    joins.add(stretches);
    long values = stretches.fill(source, idleHeap);
    // One cursor serves every pass, since it can load any stretch at any time.
    ValueCursor cursor = new JoinCursor(stretches, dimensions, stretchDocs);
    MemberSurvey survey = new MemberSurvey(cursor, dimensions, bytes, maxDoc, null);
    requireUsable(survey);
    return member(
        field, kind, bytes, DocValuesForm.NONE, survey, values, codings(survey), () -> cursor);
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

  private void requireUsable(MemberSurvey survey) throws CannotServeException {
    if (survey.docCount == 0) {
      throw new CannotServeException("no doc has a value in it");
    }
    if (100L * survey.severalCount > (long) MAX_SEVERAL_PERCENT * maxDoc) {
      throw new CannotServeException(
          survey.severalCount
              + " of "
              + maxDoc
              + " docs have several values, which is more than "
              + MAX_SEVERAL_PERCENT
              + "%");
    }
  }

  private List<ColumnCoding> codings(MemberSurvey survey) throws CannotServeException {
    boolean needsSpare = survey.docCount < maxDoc;
    List<ColumnCoding> codings = new ArrayList<>();
    for (ColumnSurvey column : survey.columns) {
      ColumnCoding coding = column.coding(needsSpare);
      if (needsSpare && coding.maxKey() == -1L) {
        throw new CannotServeException(
            "its values span all 64 bits, which leaves no key for the docs that have none");
      }
      codings.add(coding);
    }
    return List.copyOf(codings);
  }

  private Member member(
      FieldInfo field,
      Kind kind,
      int bytes,
      DocValuesForm form,
      MemberSurvey survey,
      long values,
      List<ColumnCoding> codings,
      IOSupplier<ValueCursor> cursors) {
    // Doc values alone do not say whether a negative double is in its raw or its sortable bits.
    SumKind sum = kind == Kind.NUMBER ? survey.columns.getFirst().sumKind(bytes > 0) : SumKind.NONE;
    boolean hasMissing = survey.docCount < maxDoc;
    return new Member(
        new DerivedMember(
            field.name, kind, 0, bytes, form, survey.docCount, values, hasMissing, codings),
        survey.severalCount,
        sum,
        cursors);
  }

  private DocValuesCursor open(FieldInfo field, DocValuesForm form, int bytes) throws IOException {
    if (docValues == null) {
      SegmentReadState written =
          new SegmentReadState(
              state.directory, state.segmentInfo, state.fieldInfos, IOContext.DEFAULT);
      docValues = state.segmentInfo.getCodec().docValuesFormat().fieldsProducer(written);
    }
    return new DocValuesCursor(docValues, field, form, bytes);
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(docValues, () -> IOUtils.close(joins));
  }
}
