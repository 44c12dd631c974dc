package org.bangfile.lucene.internal.group;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.SortedSetDocValues;
import org.jspecify.annotations.Nullable;

/** An aggregation of one segment, which takes its docs from a directory, doc values, or both. */
public final class SegmentGroups {
  final LeafReader reader;
  final List<Input> inputs;
  final Reading[] readings;
  final Level top;
  private final @Nullable SortedSetDocValues[] terms;
  private int groups;

  /** Starts with no docs. Refuses a field whose doc values are of the wrong kind. */
  public SegmentGroups(Spec spec, List<Input> inputs, LeafReader reader) {
    this.reader = reader;
    this.inputs = inputs;
    readings = new Reading[inputs.size()];
    terms = new SortedSetDocValues[inputs.size()];
    Arrays.setAll(readings, i -> inputs.get(i).readingIn(reader));
    top = new Level(spec, inputs, () -> Spec.checkGroups(++groups));
  }

  /** Returns how one of the inputs is read. */
  public Reading reading(int input) {
    return readings[input];
  }

  /** Adds so many docs to an aggregation that reads no field. */
  public void addCount(int docs) {
    addCount(top, Level.ROOT, docs);
  }

  private static void addCount(Level level, int parent, int docs) {
    int id = level.count(parent, 0, docs);
    for (Level nested : level.nested) {
      addCount(nested, id, docs);
    }
  }

  /** Returns the doc values of an input that is a keyword, or null. Opening them takes long. */
  @Nullable SortedSetDocValues terms(int input) throws IOException {
    if (terms[input] == null && readings[input] == Reading.ORDINAL) {
      terms[input] = DocValues.getSortedSet(reader, inputs.get(input).field());
    }
    return terms[input];
  }

  /** Returns the outermost groups. */
  public List<Tally> finish() throws IOException {
    List<Tally> found = new ArrayList<>();
    top.report(parent -> found, this);
    return found;
  }
}
