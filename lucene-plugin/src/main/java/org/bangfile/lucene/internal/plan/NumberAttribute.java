package org.bangfile.lucene.internal.plan;

import java.io.IOException;
import org.bangfile.lucene.internal.plan.Condition.Numbers;
import org.bangfile.lucene.internal.read.DerivedMember;
import org.bangfile.lucene.internal.read.DocValuesForm;
import org.bangfile.lucene.internal.shape.Plane;
import org.bangfile.lucene.internal.walk.PlaceColumns;
import org.bangfile.lucene.internal.walk.Spans;

/** A derived member that is a number, or a pair of them. */
final class NumberAttribute extends DerivedAttribute {
  NumberAttribute(DerivedMember member) {
    super(member);
  }

  @Override
  boolean fits(Condition condition, Segment segment) {
    if (condition instanceof Condition.Within) {
      return isPlace();
    }
    return condition instanceof Numbers numbers
        && numbers.spans().size() == member.kind().columns()
        && (numbers.form() == Form.POINTS
            ? numbers.bytes() == member.pointBytes()
            : member.docValues() == DocValuesForm.SORTABLE);
  }

  boolean isPlace() {
    return member.kind() == DerivedMember.Kind.PAIR && member.pointBytes() == Integer.BYTES;
  }

  PlaceColumns placeColumns() {
    return PlaceColumns.of(Plane.EARTH, member.firstColumn(), member.codings());
  }

  /** Returns the values of a column that meet a condition. */
  private long[] values(Numbers numbers, int dimension) {
    long[] spans = numbers.spans().get(dimension);
    long zero = DocValuesForm.zero(member.pointBytes());
    if (numbers.form() == Form.POINTS || zero == Long.MIN_VALUE) {
      return spans;
    }
    long least = Long.MIN_VALUE - zero;
    return Spans.moved(spans, least, Long.MIN_VALUE + zero - 1, -least);
  }

  @Override
  long[] keys(Condition condition, int dimension, Segment segment) {
    return Spans.keys(values((Numbers) condition, dimension), member.codings().get(dimension));
  }

  @Override
  long estimate(Condition condition, Segment segment) throws IOException {
    if (condition instanceof Condition.Exists) {
      return EVERY_VALUE;
    }
    if (!(condition instanceof Numbers numbers) || member.kind() == DerivedMember.Kind.PAIR) {
      return UNKNOWN;
    }
    if (member.pointBytes() > 0) {
      return quantiles(segment).estimate(values(numbers, 0));
    }
    long[] keys = keys(numbers, 0, segment);
    double share = 0;
    for (int i = 0; i < keys.length; i += 2) {
      share += Spans.width(keys[i], keys[i + 1]);
    }
    share /= Spans.width(0, member.codings().getFirst().maxKey());
    return Math.max(1, Math.round(share * member.docCount()));
  }
}
