package org.bangfile.lucene.internal.inspect;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.index.SortedNumericDocValues;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.FixedBitSet;
import org.bangfile.lucene.internal.derive.Fingerprint;
import org.bangfile.lucene.internal.format.BucketReader;
import org.bangfile.lucene.internal.format.Page;
import org.bangfile.lucene.internal.format.PointBuffer;
import org.bangfile.lucene.internal.format.PointLayout;
import org.bangfile.lucene.internal.read.BangPointValues;
import org.bangfile.lucene.internal.read.DerivedComposite;
import org.bangfile.lucene.internal.read.DerivedMember;
import org.bangfile.lucene.internal.read.DocValuesForm;

/**
 * Checks a composite against the fields that it was derived from. The two come in different orders,
 * so it compares checksums, and needs only a few bits of heap for each doc.
 */
public final class CompositeVerifier {
  private final LeafReader segment;
  private final DerivedComposite composite;
  private final FixedBitSet apart;
  private final FixedBitSet several;

  /** The values that the composite has of each member. */
  private final List<Fingerprint> held;

  private final long[][] value = new long[2][1];
  private final long[][] single = {value[0]};

  private CompositeVerifier(LeafReader segment, DerivedComposite composite) {
    this.segment = segment;
    this.composite = composite;
    held = composite.members().stream().map(member -> new Fingerprint()).toList();
    apart = new FixedBitSet(segment.maxDoc());
    several = new FixedBitSet(segment.maxDoc());
  }

  /**
   * Checks that a composite is a BANG file with the right totals, that its keys are those of its
   * members, and that just the docs with several values are listed apart.
   *
   * @throws CorruptIndexException naming the first fault
   */
  public static void verify(LeafReader segment, DerivedComposite composite) throws IOException {
    BangPointValues points = composite.points();
    if (points != null) {
      new BangFile(points).verify();
      new CompositeVerifier(segment, composite).compare(points);
    }
  }

  private void compare(BangPointValues points) throws IOException {
    DocIdSetIterator listed = composite.apart();
    int last = -1;
    for (int i = 0; i < composite.apartCount(); i++) {
      int doc = listed.nextDoc();
      require(doc > last && doc < segment.maxDoc(), "lists doc " + doc + " apart, out of order");
      apart.set(doc);
      last = doc;
    }
    readPoints(points);
    boolean anyStale = false;
    for (DerivedMember member : composite.members()) {
      FieldInfo field = segment.getFieldInfos().fieldInfo(member.field());
      if (field == null) {
        throw corrupt("has a member " + member.field() + " that is no field");
      }
      if (member.pointBytes() > 0) {
        comparePoints(member, field);
      }
      // The values that it was derived from are gone, and searches leave its column alone.
      boolean stale = field.getDocValuesGen() != -1;
      anyStale |= stale;
      if (member.docValues() != DocValuesForm.NONE && !stale) {
        compareDocValues(member);
      }
    }
    require(
        anyStale || several.equals(apart),
        "lists a doc apart that has one value at most in each member");
  }

  private void readPoints(BangPointValues points) throws IOException {
    List<DerivedMember> members = composite.members();
    FixedBitSet seen = apart.clone();
    BucketReader bucket = points.openBuckets();
    PointBuffer block =
        new PointBuffer(points.field().layout().columns(), points.field().bucketCapacity());
    Page root = points.openRoot();
    root.forEachBucket(
        0,
        root.size(),
        (page, entry) -> {
          bucket.open(page, entry);
          while (bucket.nextBlock()) {
            bucket.docs().readAll(block.docs, 0);
            bucket.readKeys(block.columns, 0);
            for (int i = 0; i < bucket.docs().count(); i++) {
              if (block.docs[i] >= seen.length() || seen.getAndSet(block.docs[i])) {
                throw corrupt("has doc " + block.docs[i] + " twice, or beyond the segment");
              }
              for (int member = 0; member < members.size(); member++) {
                addKeys(members.get(member), block, i, held.get(member));
              }
            }
          }
        });
  }

  private void addKeys(DerivedMember member, PointBuffer block, int index, Fingerprint print)
      throws IOException {
    int missing = 0;
    for (int dimension = 0; dimension < member.kind().columns(); dimension++) {
      long key = block.columns[member.firstColumn() + dimension][index];
      missing += member.hasMissing() && key == member.missingKey(dimension) ? 1 : 0;
      value[dimension][0] = member.codings().get(dimension).value(key);
    }
    if (missing == 0) {
      print.add(block.docs[index], valueOf(member), 0);
    } else if (missing < member.kind().columns()) {
      throw corrupt("has half a value of " + member.field());
    }
  }

  private long[][] valueOf(DerivedMember member) {
    return member.kind().columns() == 1 ? single : value;
  }

  private void comparePoints(DerivedMember member, FieldInfo field) throws IOException {
    Tally tally = new Tally(member);
    PointLayout layout = PointLayout.of(field);
    PointValues points = segment.getPointValues(field.name);
    if (points == null || layout.columns() != member.kind().columns()) {
      throw corrupt("takes " + field.name + " for points that it does not have");
    }
    points
        .getPointTree()
        .visitDocValues(
            new PointValues.IntersectVisitor() {
              @Override
              public void visit(int doc) {
                throw new IllegalStateException("doc " + doc + " came without its point");
              }

              @Override
              public void visit(int doc, byte[] packed) {
                for (int dimension = 0; dimension < layout.columns(); dimension++) {
                  value[dimension][0] = layout.read(packed, dimension);
                }
                tally.add(doc);
              }

              @Override
              public PointValues.Relation compare(byte[] min, byte[] max) {
                return PointValues.Relation.CELL_CROSSES_QUERY;
              }
            });
    tally.requireHeld("points");
  }

  private void compareDocValues(DerivedMember member) throws IOException {
    Tally tally = new Tally(member);
    if (member.kind() == DerivedMember.Kind.KEYWORD) {
      SortedSetDocValues terms = DocValues.getSortedSet(segment, member.field());
      for (int doc = terms.nextDoc(); doc != NO_MORE_DOCS; doc = terms.nextDoc()) {
        for (int left = terms.docValueCount(); left > 0; left--) {
          value[0][0] = terms.nextOrd();
          tally.add(doc);
        }
      }
    } else {
      SortedNumericDocValues numbers = DocValues.getSortedNumeric(segment, member.field());
      for (int doc = numbers.nextDoc(); doc != NO_MORE_DOCS; doc = numbers.nextDoc()) {
        for (int left = numbers.docValueCount(); left > 0; left--) {
          long number = numbers.nextValue();
          for (int dimension = 0; dimension < member.kind().columns(); dimension++) {
            value[dimension][0] = member.docValues().value(number, dimension, member.pointBytes());
          }
          tally.add(doc);
        }
      }
    }
    tally.requireHeld("doc values");
  }

  /** The values of a member, as one of its own structures has them. */
  private final class Tally {
    private final DerivedMember member;
    private final Fingerprint print = new Fingerprint();
    private final FixedBitSet docs = new FixedBitSet(segment.maxDoc());
    private long values;

    Tally(DerivedMember member) {
      this.member = member;
    }

    /** Takes in the current value. */
    void add(int doc) {
      values++;
      if (docs.getAndSet(doc)) {
        several.set(doc);
      }
      if (!apart.get(doc)) {
        print.add(doc, valueOf(member), 0);
      }
    }

    void requireHeld(String source) throws IOException {
      require(
          print.matches(held.get(composite.members().indexOf(member)))
              && values == member.valueCount()
              && docs.cardinality() == member.docCount(),
          "differs from the " + source + " of " + member.field());
    }
  }

  private void require(boolean holds, String fault) throws CorruptIndexException {
    if (!holds) {
      throw corrupt(fault);
    }
  }

  private CorruptIndexException corrupt(String fault) {
    return new CorruptIndexException(
        "the composite " + composite.declared() + " " + fault, "BANG file");
  }
}
