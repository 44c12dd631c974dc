package org.bangfile.lucene.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.util.BytesRef;
import org.bangfile.lucene.internal.walk.Spans;
import org.jspecify.annotations.Nullable;

/** What a query asks of one field: a doc matches if any of its values is in a set. */
sealed interface Condition {
  /** The most numbers or terms in a set. Stock keeps a larger one. */
  int MAX_VALUES = 1024;

  String field();

  Form form();

  /** Returns the condition that either of two is met, or null if that is no single condition. */
  @Nullable Condition or(Condition other);

  /**
   * Numbers, or pairs of them.
   *
   * @param bytes in a dimension of the points, or 0 for doc values, whose sign bit is flipped
   * @param spans the {@link Spans} that each dimension accepts
   */
  record Numbers(String field, int bytes, List<long[]> spans) implements Condition {
    @Override
    public Form form() {
      return bytes == 0 ? Form.DOC_VALUES : Form.POINTS;
    }

    @Override
    public @Nullable Condition or(Condition other) {
      if (!(other instanceof Numbers that)
          || !field.equals(that.field)
          || bytes != that.bytes
          || spans.size() != that.spans.size()) {
        return null;
      }
      long[] last = Spans.union(spans.getLast(), that.spans.getLast());
      if (spans.size() == 1) {
        return new Numbers(field, bytes, List.of(last));
      }
      // Two boxes make one region if they differ in the longitude alone, as across the dateline.
      return Arrays.equals(spans.getFirst(), that.spans.getFirst())
          ? new Numbers(field, bytes, List.of(spans.getFirst(), last))
          : null;
    }
  }

  /** The terms from one to another. A null end is open. */
  record WordRange(
      @Nullable BytesRef lower, boolean withLower, @Nullable BytesRef upper, boolean withUpper) {
    static WordRange of(BytesRef word) {
      return new WordRange(word, true, word, true);
    }

    /** Returns the only term of this range, or null if it may have several. */
    @Nullable BytesRef only() {
      return withLower && withUpper && Objects.equals(lower, upper) ? lower : null;
    }
  }

  /** Keywords. */
  record Words(String field, Form form, List<WordRange> ranges) implements Condition {
    @Override
    public @Nullable Condition or(Condition other) {
      if (!(other instanceof Words that)
          || !field.equals(that.field)
          || form != that.form
          || ranges.size() + that.ranges.size() > MAX_VALUES) {
        return null;
      }
      List<WordRange> both = new ArrayList<>(ranges);
      both.addAll(that.ranges);
      return new Words(field, form, both);
    }
  }

  /** Any value. */
  record Exists(String field) implements Condition {
    @Override
    public Form form() {
      return Form.DOC_VALUES;
    }

    @Override
    public @Nullable Condition or(Condition other) {
      return null;
    }
  }

  /** A place in a circle, a polygon or another shape. */
  record Within(Area area) implements Condition {
    @Override
    public String field() {
      return area.field();
    }

    @Override
    public Form form() {
      return Form.POINTS;
    }

    @Override
    public @Nullable Condition or(Condition other) {
      return null;
    }
  }
}
