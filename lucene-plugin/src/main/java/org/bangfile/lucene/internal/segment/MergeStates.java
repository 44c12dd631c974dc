package org.bangfile.lucene.internal.segment;

import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.codecs.DocValuesProducer;
import org.apache.lucene.codecs.PointsReader;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.MergeState;
import org.bangfile.lucene.internal.derive.Heritage;
import org.jspecify.annotations.Nullable;

/**
 * Takes a merge apart: for the composites, and for the stock writer, which only merges in order
 * when it sees its own readers.
 */
public final class MergeStates {
  /** The public fields of {@link MergeState}, in the order of its constructor's parameters. */
  private static final List<String> FIELDS =
      List.of(
          "docMaps",
          "segmentInfo",
          "mergeFieldInfos",
          "storedFieldsReaders",
          "termVectorsReaders",
          "normsProducers",
          "docValuesProducers",
          "fieldInfos",
          "liveDocs",
          "fieldsProducers",
          "pointsReaders",
          "knnVectorsReaders",
          "maxDocs",
          "infoStream",
          "intraMergeTaskExecutor",
          "needsIndexSort",
          "oneMerge");

  /** The classes, neither of them public, through which a segment's reader gives its doc values. */
  private static final List<String> OWN_DOC_VALUES =
      List.of(
          "org.apache.lucene.codecs.perfield.PerFieldDocValuesFormat$FieldsReader",
          "org.apache.lucene.index.SegmentDocValuesProducer");

  private MergeStates() {}

  /** Describes one segment. Its composites count only if nothing wraps its points or doc values. */
  static Heritage.Source source(MergeState merge, int segment) {
    DocValuesProducer docValues = merge.docValuesProducers[segment];
    boolean isOwn = docValues != null && OWN_DOC_VALUES.contains(docValues.getClass().getName());
    return new Heritage.Source(
        merge.fieldInfos[segment],
        merge.maxDocs[segment],
        merge.liveDocs[segment] != null,
        isOwn && merge.pointsReaders[segment] instanceof BangPointsReader points
            ? points.composites()
            : List.of());
  }

  /** Returns the merge of the one-dimensional fields alone, or null if there are none. */
  static @Nullable MergeState oneDimensionalPart(MergeState merge) {
    List<FieldInfo> fields = new ArrayList<>();
    for (FieldInfo field : merge.mergeFieldInfos) {
      if (field.getPointDimensionCount() == 1) {
        fields.add(field);
      }
    }
    if (fields.isEmpty()) {
      return null;
    }
    @Nullable PointsReader[] readers = merge.pointsReaders.clone();
    for (int i = 0; i < readers.length; i++) {
      if (readers[i] instanceof BangPointsReader own) {
        readers[i] = own.stockReader();
      }
    }
    // A segment without a reader would also send the stock writer down its slow path.
    int[] kept = IntStream.range(0, readers.length).filter(i -> readers[i] != null).toArray();
    return copy(merge, new FieldInfos(fields.toArray(FieldInfo[]::new)), readers, kept);
  }

  /** Returns the merge of some of the fields. */
  public static MergeState of(FieldInfos fields, MergeState merge) {
    return copy(
        merge, fields, merge.pointsReaders, IntStream.range(0, merge.maxDocs.length).toArray());
  }

  private static MergeState copy(
      MergeState merge, FieldInfos fields, @Nullable PointsReader[] readers, int[] kept) {
    try {
      // Lucene 10.3 has no last parameter, so one jar cannot call the constructor by name.
      Constructor<?> constructor = MergeState.class.getConstructors()[0];
      @Nullable Object[] arguments = new Object[constructor.getParameterCount()];
      for (int i = 0; i < arguments.length; i++) {
        Object value = MergeState.class.getField(FIELDS.get(i)).get(merge);
        arguments[i] =
            switch (FIELDS.get(i)) {
              case "mergeFieldInfos" -> fields;
              case "pointsReaders" -> select(readers, kept);
              case "maxDocs" -> Arrays.stream(kept).map(k -> merge.maxDocs[k]).toArray();
              default -> value instanceof Object[] bySegment ? select(bySegment, kept) : value;
            };
      }
      return (MergeState) constructor.newInstance(arguments);
    } catch (ReflectiveOperationException | IndexOutOfBoundsException e) {
      throw new IllegalStateException("this release of Lucene has an unknown MergeState", e);
    }
  }

  private static @Nullable Object[] select(@Nullable Object[] bySegment, int[] kept) {
    @Nullable Object[] selected = Arrays.copyOf(bySegment, kept.length);
    for (int i = 0; i < kept.length; i++) {
      selected[i] = bySegment[kept[i]];
    }
    return selected;
  }
}
