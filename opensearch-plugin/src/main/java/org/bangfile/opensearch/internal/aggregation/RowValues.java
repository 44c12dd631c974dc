package org.bangfile.opensearch.internal.aggregation;

import java.io.IOException;
import java.util.function.IntToLongFunction;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.util.BytesRef;

/** Doc values with one value for each row. Unlike Lucene's, they can be read in any order. */
final class RowValues {
  private RowValues() {}

  static NumericDocValues numbers(int rows, IntToLongFunction values) {
    return new NumericDocValues() {
      private int row = -1;

      @Override
      public long longValue() {
        return values.applyAsLong(row);
      }

      @Override
      public boolean advanceExact(int target) {
        row = target;
        return target < rows;
      }

      @Override
      public int docID() {
        return row;
      }

      @Override
      public int nextDoc() {
        return advance(row + 1);
      }

      @Override
      public int advance(int target) {
        row = target < rows ? target : NO_MORE_DOCS;
        return row;
      }

      @Override
      public long cost() {
        return rows;
      }
    };
  }

  /** Takes each row's place among the terms, which are in order. */
  static SortedDocValues keywords(int[] ordinals, BytesRef[] terms) {
    NumericDocValues places = numbers(ordinals.length, row -> ordinals[row]);
    return new SortedDocValues() {
      @Override
      public int ordValue() {
        return ordinals[places.docID()];
      }

      @Override
      public BytesRef lookupOrd(int ordinal) {
        return terms[ordinal].clone();
      }

      @Override
      public int getValueCount() {
        return terms.length;
      }

      @Override
      public boolean advanceExact(int target) throws IOException {
        return places.advanceExact(target);
      }

      @Override
      public int docID() {
        return places.docID();
      }

      @Override
      public int nextDoc() throws IOException {
        return places.nextDoc();
      }

      @Override
      public int advance(int target) throws IOException {
        return places.advance(target);
      }

      @Override
      public long cost() {
        return ordinals.length;
      }
    };
  }
}
