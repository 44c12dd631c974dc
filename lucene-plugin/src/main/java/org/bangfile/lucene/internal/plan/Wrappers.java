package org.bangfile.lucene.internal.plan;

import java.io.IOException;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FilterCodecReader;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.index.SegmentReader;
import org.bangfile.lucene.internal.read.BangPointValues;
import org.bangfile.lucene.internal.walk.WatchedFile;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a reader shows a field just as its segment has it, so that a walk may go past the
 * wrappers. A wrapper may hide, change or renumber anything, so each has to be certainly harmless:
 * it leaves the accessor alone, hands on the very object, or is known only to watch the time.
 */
final class Wrappers {
  private static final Set<String> TIMEKEEPERS =
      Set.of(
          "org.apache.lucene.index.ExitableDirectoryReader$ExitableFilterAtomicReader",
          "org.opensearch.search.internal.ExitableDirectoryReader$ExitableLeafReader");

  private static final Map<String, Form> ACCESSORS =
      Map.of(
          "getPointValues", Form.POINTS,
          "terms", Form.TERMS,
          "getNumericDocValues", Form.DOC_VALUES,
          "getSortedNumericDocValues", Form.DOC_VALUES,
          "getSortedDocValues", Form.DOC_VALUES,
          "getSortedSetDocValues", Form.DOC_VALUES,
          "getDocValuesSkipper", Form.DOC_VALUES);

  /** For each class of wrapper, the forms that it may change. */
  private static final ClassValue<Set<Form>> MAY_CHANGE =
      new ClassValue<>() {
        @Override
        protected Set<Form> computeValue(Class<?> wrapper) {
          Set<Form> forms = EnumSet.noneOf(Form.class);
          if (!TIMEKEEPERS.contains(wrapper.getName())) {
            ACCESSORS.forEach(
                (accessor, form) -> {
                  if (overrides(wrapper, accessor)) {
                    forms.add(form);
                  }
                });
          }
          return forms;
        }
      };

  private Wrappers() {}

  private static boolean overrides(Class<?> wrapper, String accessor) {
    try {
      return wrapper.getMethod(accessor, String.class).getDeclaringClass()
          != FilterLeafReader.class;
    } catch (NoSuchMethodException | SecurityException e) {
      return true;
    }
  }

  /** Returns the segment under a reader, or null if it has none or several. */
  static @Nullable SegmentReader segmentOf(LeafReader reader) {
    if (reader instanceof SegmentReader segment) {
      return segment;
    }
    return FilterLeafReader.unwrap(reader) instanceof CodecReader bottom
            && FilterCodecReader.unwrap(bottom) instanceof SegmentReader segment
            && segment.maxDoc() == reader.maxDoc()
        ? segment
        : null;
  }

  /** Returns the BANG file that has the same points as {@code values}, a field of the reader. */
  static @Nullable WatchedFile fileOf(LeafReader reader, String field, PointValues values)
      throws IOException {
    if (values instanceof BangPointValues direct) {
      return new WatchedFile(direct, null, reader.maxDoc());
    }
    LeafReader bottom = through(reader, Form.POINTS, field);
    return bottom != null && bottom.getPointValues(field) instanceof BangPointValues file
        ? new WatchedFile(file, values, reader.maxDoc())
        : null;
  }

  /** Whether a reader shows one form of a field as the segment under it does. */
  @SuppressWarnings("ReferenceEquality")
  static boolean shows(LeafReader reader, SegmentReader segment, Form form, String field)
      throws IOException {
    if (reader == segment) {
      return true;
    }
    FieldInfo shown = reader.getFieldInfos().fieldInfo(field);
    FieldInfo stored = segment.getFieldInfos().fieldInfo(field);
    if (shown == null
        || stored == null
        || !(through(reader, form, field) instanceof CodecReader bottom)) {
      return false;
    }
    return switch (form) {
      case POINTS ->
          bottom.getPointsReader() == segment.getPointsReader()
              && shown.getPointDimensionCount() == stored.getPointDimensionCount();
      case TERMS ->
          bottom.getPostingsReader() == segment.getPostingsReader()
              && shown.getIndexOptions() == stored.getIndexOptions();
      case DOC_VALUES ->
          bottom.getDocValuesReader() == segment.getDocValuesReader()
              && shown.getDocValuesType() == stored.getDocValuesType();
    };
  }

  /** Returns the reader under the filters, or null if one of them may change the field. */
  private static @Nullable LeafReader through(LeafReader reader, Form form, String field)
      throws IOException {
    LeafReader layer = reader;
    for (; layer instanceof FilterLeafReader filter; layer = filter.getDelegate()) {
      if (MAY_CHANGE.get(filter.getClass()).contains(form) && !handsOn(filter, form, field)) {
        return null;
      }
    }
    return layer;
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean handsOn(FilterLeafReader filter, Form form, String field)
      throws IOException {
    return switch (form) {
      case POINTS -> filter.getPointValues(field) == filter.getDelegate().getPointValues(field);
      case TERMS -> filter.terms(field) == filter.getDelegate().terms(field);
      case DOC_VALUES -> false; // Each call gives a new iterator.
    };
  }
}
