package org.bangfile.lucene.internal.group;

import java.io.IOException;
import java.util.Objects;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.index.SortedNumericDocValues;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.LongsRef;
import org.jspecify.annotations.Nullable;

/** The doc values of one input in one segment, read in the order of the docs. */
final class FieldValues {
  private final Reading reading;
  private final @Nullable SortedSetDocValues terms;
  private final @Nullable SortedNumericDocValues numbers;
  private final @Nullable SortedDocValues term;
  private final @Nullable NumericDocValues number;
  private final boolean everyDocHasNumber;

  FieldValues(SegmentGroups groups, int input) throws IOException {
    LeafReader reader = groups.reader;
    String field = groups.inputs.get(input).field();
    reading = groups.readings[input];
    terms = groups.terms(input);
    numbers = terms == null ? DocValues.getSortedNumeric(reader, field) : null;
    term = terms == null ? null : DocValues.unwrapSingleton(terms);
    number = numbers == null ? null : DocValues.unwrapSingleton(numbers);
    everyDocHasNumber =
        number != null && number.advanceExact(0) && number.docIDRunEnd() >= reader.maxDoc();
  }

  /** Returns the number of keywords, or 0 for a field of numbers. */
  long termCount() {
    return terms == null ? 0 : terms.getValueCount();
  }

  /** Whether no doc has several values. */
  boolean isSingle() {
    return term != null || number != null;
  }

  /**
   * Reads the single values of some docs. Returns false, and leaves no marks, if none is missing.
   */
  boolean read(int[] docs, int count, long[] values, boolean[] missing) throws IOException {
    int lacking = 0;
    if (term != null) {
      for (int i = 0; i < count; i++) {
        values[i] = term.advanceExact(docs[i]) ? term.ordValue() : -1;
        lacking |= (int) values[i];
      }
      for (int i = 0; lacking < 0 && i < count; i++) {
        missing[i] = values[i] < 0;
      }
      return lacking < 0;
    }
    NumericDocValues from = Objects.requireNonNull(number);
    if (everyDocHasNumber) {
      BulkCalls.longValues(from, count, docs, values);
    } else {
      for (int i = 0; i < count; i++) {
        missing[i] = !from.advanceExact(docs[i]);
        values[i] = missing[i] ? 0 : from.longValue();
        lacking += missing[i] ? 1 : 0;
      }
    }
    if (reading.isFloat() || reading.isRaw()) {
      for (int i = 0; i < count; i++) {
        values[i] = reading.ofDocValue(values[i]);
      }
    }
    return lacking > 0;
  }

  /** Reads all the values of one doc, in order. */
  void read(int doc, LongsRef values) throws IOException {
    values.length = 0;
    if (terms != null && terms.advanceExact(doc)) {
      values.longs = ArrayUtil.growNoCopy(values.longs, terms.docValueCount());
      while (values.length < terms.docValueCount()) {
        values.longs[values.length++] = terms.nextOrd();
      }
    } else if (numbers != null && numbers.advanceExact(doc)) {
      values.longs = ArrayUtil.growNoCopy(values.longs, numbers.docValueCount());
      while (values.length < numbers.docValueCount()) {
        values.longs[values.length++] = reading.ofDocValue(numbers.nextValue());
      }
    }
  }
}
