package org.bangfile.lucene.internal.plan;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.index.PointValues.IntersectVisitor;
import org.apache.lucene.index.PointValues.PointTree;
import org.apache.lucene.index.PointValues.Relation;
import org.apache.lucene.index.SortedNumericDocValues;
import org.apache.lucene.util.NumericUtils;
import org.bangfile.lucene.internal.read.BangPointValues;
import org.bangfile.lucene.internal.read.DocValuesForm;
import org.jspecify.annotations.Nullable;

/** The files in which one segment can look for the nearest docs. */
final class Places {
  private static final int SAMPLED_LEAVES = 4;
  private static final int SAMPLED_IN_A_LEAF = 4;

  /** Each field's own file as a composite of that field alone, if it can serve as one. */
  private final Map<String, Optional<Source>> own = new ConcurrentHashMap<>();

  /** Returns the places of a field in the file of a plan, or null if it does not have them. */
  static @Nullable NumberAttribute in(SegmentPlan plan, String field) {
    return plan.source != null
            && plan.source.attributes().get(field) instanceof NumberAttribute place
            && place.isPlace()
        ? place
        : null;
  }

  /** Returns a composite if it serves a clause on another field, and otherwise the field's file. */
  @Nullable Source best(List<Clause> clauses, String field, Segment segment) throws IOException {
    Source composite = segment.catalog().best(clauses, Set.of(field));
    for (int i = 0; composite != null && i < clauses.size(); i++) {
      String other = clauses.get(i).field();
      if (!other.equals(field) && composite.attributes().containsKey(other)) {
        return composite;
      }
    }
    Optional<Source> alone = own.get(field);
    if (alone == null) {
      alone = Optional.ofNullable(open(field, segment.core(), composite));
      // Names come from requests, so only those of real fields are kept.
      if (segment.core().getFieldInfos().fieldInfo(field) != null) {
        own.put(field, alone);
      }
    }
    return alone.orElse(composite);
  }

  private static @Nullable Source open(String field, LeafReader core, @Nullable Source composite)
      throws IOException {
    if (!(core.getPointValues(field) instanceof BangPointValues file)
        || !Area.holdsPlaces(file)
        || file.size() != file.getDocCount()) {
      return null;
    }
    DocValuesForm form =
        composite != null && composite.attributes().get(field) instanceof NumberAttribute checked
            ? checked.member.docValues()
            : seemsToAgree(file, core, field) ? DocValuesForm.PAIR : DocValuesForm.NONE;
    return Source.place(field, file, form);
  }

  /**
   * Lucene's own sorts take it on trust that the points and doc values of one name are the same.
   * This compares their numbers of docs, and a few values.
   */
  private static boolean seemsToAgree(PointValues file, LeafReader core, String field)
      throws IOException {
    SortedNumericDocValues values = core.getSortedNumericDocValues(field);
    if (values == null
        || DocValues.unwrapSingleton(values) == null
        || values.cost() != file.getDocCount()) {
      return false;
    }
    Sample sample = new Sample();
    for (int way = 0; way < SAMPLED_LEAVES; way++) {
      PointTree tree = file.getPointTree();
      for (int turns = way; tree.moveToChild(); turns = turns >> 1 | (turns & 1) << 1) {
        if ((turns & 1) != 0) {
          tree.moveToSibling();
        }
      }
      sample.room = SAMPLED_IN_A_LEAF;
      tree.visitDocValues(sample);
    }
    for (Map.Entry<Integer, Long> point : sample.points.entrySet()) {
      if (!values.advanceExact(point.getKey()) || values.nextValue() != point.getValue()) {
        return false;
      }
    }
    return true;
  }

  /** Keeps the first few points of some leaves, as doc values. */
  private static final class Sample implements IntersectVisitor {
    final Map<Integer, Long> points = new TreeMap<>();
    int room;

    @Override
    public void visit(int doc) {
      throw new IllegalStateException("no cell is inside");
    }

    @Override
    public void visit(int doc, byte[] packed) {
      if (room-- > 0) {
        long latitude = NumericUtils.sortableBytesToInt(packed, 0);
        int longitude = NumericUtils.sortableBytesToInt(packed, Integer.BYTES);
        points.put(doc, latitude << Integer.SIZE | Integer.toUnsignedLong(longitude));
      }
    }

    @Override
    public Relation compare(byte[] min, byte[] max) {
      return Relation.CELL_CROSSES_QUERY;
    }
  }
}
