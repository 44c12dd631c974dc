package org.bangfile.lucene.internal.composite;

import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.util.BytesRef;

/**
 * The points of a doc that can still change. When they are indexed they look at the doc again, so
 * that an attribute which was added or set after them is not silently missed.
 */
public final class LatePoints {
  private final Declaration composite;
  private final Document doc;
  private final List<Field> fields = new ArrayList<>(1);
  private List<Field> points;
  private long[] seen;

  private LatePoints(Declaration composite, Document doc) {
    this.composite = composite;
    this.doc = doc;
    points = composite.pointsOf(doc);
    seen = fingerprints();
    for (int i = 0; i < points.size(); i++) {
      fields.add(new Point(i));
    }
  }

  /** Returns the fields to add to a doc. */
  public static List<Field> of(Declaration composite, Document doc) {
    return new LatePoints(composite, doc).fields;
  }

  /** Returns a hash of each attribute's points, which is 0 if it has none. */
  private long[] fingerprints() {
    long[] hashes = new long[composite.dimensions()];
    for (IndexableField field : doc) {
      Member member =
          field.fieldType().pointDimensionCount() > 0 ? composite.member(field.name()) : null;
      if (member != null) {
        BytesRef value = field.binaryValue();
        long hash = hashes[member.firstDimension()] + 1;
        for (int i = 0; i < value.length; i++) {
          hash = (hash ^ value.bytes[value.offset + i]) * 0x9E3779B97F4A7C15L + 1;
        }
        hashes[member.firstDimension()] = hash;
      }
    }
    return hashes;
  }

  /** An attribute that was removed is no change: the composite alone may be meant to hold it. */
  private void refresh() {
    long[] now = fingerprints();
    boolean changed = false;
    for (int i = 0; i < now.length; i++) {
      changed |= now[i] != 0 && now[i] != seen[i];
    }
    // Fields that were moved to another doc say nothing about this one any more.
    if (changed && doc.getFields().contains(fields.getFirst())) {
      List<Field> fresh = composite.pointsOf(doc);
      if (fresh.size() != points.size()) {
        throw new IllegalArgumentException(
            "the doc got or lost values after the composite %s was added to it. Call addTo last."
                .formatted(composite.field()));
      }
      points = fresh;
      seen = now;
    }
  }

  private final class Point extends Field {
    private final int index;

    Point(int index) {
      super(composite.field(), points.get(index).binaryValue(), points.get(index).fieldType());
      this.index = index;
    }

    @Override
    public BytesRef binaryValue() {
      if (index == 0) {
        refresh();
      }
      return points.get(index).binaryValue();
    }
  }
}
