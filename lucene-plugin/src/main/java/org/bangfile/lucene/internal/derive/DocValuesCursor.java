package org.bangfile.lucene.internal.derive;

import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import org.apache.lucene.codecs.DocValuesProducer;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.index.SortedNumericDocValues;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.search.DocIdSetIterator;
import org.bangfile.lucene.internal.read.DocValuesForm;
import org.jspecify.annotations.Nullable;

/** Reads a member from its numeric or sorted doc values. */
final class DocValuesCursor implements ValueCursor {
  /** The values that windows had no room for: all but the first of each doc. */
  final Fingerprint further = new Fingerprint();

  private final DocValuesForm form;
  private final int pointBytes;
  private final DocIdSetIterator docs;
  private final long[][] scratch;
  private long terms;

  /** Opens the doc values of a field that has them. */
  DocValuesCursor(DocValuesProducer producer, FieldInfo field, DocValuesForm form, int pointBytes)
      throws IOException {
    this.form = form;
    this.pointBytes = pointBytes;
    scratch = new long[form == DocValuesForm.PAIR ? 2 : 1][1];
    DocIdSetIterator opened =
        switch (field.getDocValuesType()) {
          case NUMERIC -> producer.getNumeric(field);
          case SORTED_NUMERIC -> producer.getSortedNumeric(field);
          case SORTED -> producer.getSorted(field);
          case SORTED_SET -> producer.getSortedSet(field);
          case NONE, BINARY -> throw new IllegalArgumentException(field.name + " has no numbers");
        };
    docs = simplest(opened);
    if (docs instanceof SortedDocValues sorted) {
      terms = sorted.getValueCount();
    } else if (docs instanceof SortedSetDocValues sorted) {
      terms = sorted.getValueCount();
    }
  }

  private static DocIdSetIterator simplest(@Nullable DocIdSetIterator values) {
    DocIdSetIterator single =
        switch (values) {
          // A field has no doc values at all if its only docs were refused half way.
          case null -> DocValues.emptyNumeric();
          case SortedNumericDocValues numbers -> DocValues.unwrapSingleton(numbers);
          case SortedSetDocValues sorted -> DocValues.unwrapSingleton(sorted);
          default -> values;
        };
    return single != null ? single : Objects.requireNonNull(values);
  }

  /** Returns the number of ordinals, if the doc values are sorted. */
  long terms() {
    return terms;
  }

  @Override
  public void read(int firstDoc, int count, Window window) throws IOException {
    byte[] counts = window.counts;
    long[] raw = window.values[0];
    Arrays.fill(counts, 0, count, Window.NONE);
    int end = firstDoc + count;
    int doc = docs.docID() < firstDoc ? docs.advance(firstDoc) : docs.docID();
    if (docs instanceof NumericDocValues numbers) {
      for (; doc < end; doc = numbers.nextDoc()) {
        raw[doc - firstDoc] = numbers.longValue();
        counts[doc - firstDoc] = Window.ONE;
      }
    } else if (docs instanceof SortedDocValues sorted) {
      for (; doc < end; doc = sorted.nextDoc()) {
        raw[doc - firstDoc] = sorted.ordValue();
        counts[doc - firstDoc] = Window.ONE;
      }
    } else {
      for (; doc < end; doc = docs.nextDoc()) {
        int values =
            docs instanceof SortedSetDocValues sorted
                ? sorted.docValueCount()
                : ((SortedNumericDocValues) docs).docValueCount();
        raw[doc - firstDoc] = nextOfSeveral();
        counts[doc - firstDoc] = values == 1 ? Window.ONE : Window.SEVERAL;
        for (int i = 1; i < values; i++) {
          scratch[0][0] = nextOfSeveral();
          toColumns(scratch, 1);
          further.add(doc, scratch, 0);
        }
      }
    }
    toColumns(window.values, count);
  }

  private long nextOfSeveral() throws IOException {
    return docs instanceof SortedSetDocValues sorted
        ? sorted.nextOrd()
        : ((SortedNumericDocValues) docs).nextValue();
  }

  /** Fills the columns from the doc values that lie in the first. */
  private void toColumns(long[][] columns, int count) {
    long[] raw = columns[0];
    if (form == DocValuesForm.SORTABLE) {
      long zero = DocValuesForm.zero(pointBytes);
      for (int i = 0; i < count; i++) {
        raw[i] += zero;
      }
    } else if (form != DocValuesForm.ORDINAL) {
      for (int dimension = columns.length - 1; dimension >= 0; dimension--) {
        for (int i = 0; i < count; i++) {
          columns[dimension][i] = form.value(raw[i], dimension, pointBytes);
        }
      }
    }
  }
}
