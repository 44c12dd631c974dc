package org.bangfile.lucene.internal.derive;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.FieldInfo;
import org.bangfile.lucene.internal.write.PointSource;
import org.jspecify.annotations.Nullable;

/** What a flush or a merge hands to the points writer that its composites can use. */
public final class Inputs {
  private final Map<String, PointSource> points = new HashMap<>();
  private final Map<String, Fingerprint> fingerprints = new HashMap<>();
  private final List<Heritage.Source> merged = new ArrayList<>();
  final boolean isSidecar;

  /** Takes whether the segment is of a codec that knows nothing of composites. */
  public Inputs(boolean isSidecar) {
    this.isSidecar = isSidecar;
  }

  /**
   * Takes in the points of a member that is being flushed. They are quickest read before a sort.
   */
  public void addFlushed(FieldInfo field, PointSource source) throws IOException {
    addMerged(field, source);
    if (MemberKinds.hasNumbers(field)) {
      fingerprint(field, source);
    }
  }

  /** Takes in the points of a member that is being merged, which may never have to be read. */
  public void addMerged(FieldInfo field, PointSource source) {
    points.put(field.name, source);
  }

  /** Takes in one of the segments that are being merged. */
  public void addSource(Heritage.Source segment) {
    merged.add(segment);
  }

  @Nullable PointSource points(FieldInfo field) {
    return points.get(field.name);
  }

  Fingerprint fingerprint(FieldInfo field, PointSource source) throws IOException {
    Fingerprint known = fingerprints.get(field.name);
    if (known == null) {
      known = Fingerprint.of(source, field.getPointDimensionCount());
      fingerprints.put(field.name, known);
    }
    return known;
  }

  @Nullable Heritage heritage(FieldInfo field) {
    return Heritage.of(field.name, merged);
  }
}
