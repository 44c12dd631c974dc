package org.bangfile.lucene.internal.read;

import java.io.IOException;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.index.PointValues.IntersectVisitor;
import org.apache.lucene.index.PointValues.Relation;
import org.jspecify.annotations.Nullable;

/**
 * Finds the BANG file under wrapped point values, but only if the wrappers leave its docs alone.
 *
 * <p>The probe is sent down as the visitor of all docs. A wrapper that only watches the time hands
 * it on, and the tree recognizes it. One that hides or renumbers docs has to put its own visitor in
 * between, so the probe is merely called, and gives up.
 */
public final class FastPathProbe implements IntersectVisitor {
  private @Nullable BangPointValues found;

  private FastPathProbe() {}

  /** Returns the BANG file that has the same points as {@code values}, a field of the reader. */
  public static @Nullable BangPointValues find(LeafReader reader, String field, PointValues values)
      throws IOException {
    if (values instanceof BangPointValues direct) {
      return direct;
    }
    if (!(FilterLeafReader.unwrap(reader).getPointValues(field) instanceof BangPointValues)) {
      return null;
    }
    FastPathProbe probe = new FastPathProbe();
    try {
      values.getPointTree().visitDocIDs(probe);
      return probe.found;
    } catch (Intercepted e) {
      return null;
    }
  }

  void arriveAt(BangPointValues values) {
    if (found != null) {
      throw new Intercepted();
    }
    found = values;
  }

  @Override
  public void grow(int count) {
    throw new Intercepted();
  }

  @Override
  public void visit(int doc) {
    throw new Intercepted();
  }

  @Override
  public void visit(int doc, byte[] packedValue) {
    throw new Intercepted();
  }

  @Override
  public Relation compare(byte[] min, byte[] max) {
    throw new Intercepted();
  }

  private static final class Intercepted extends RuntimeException {
    private static final long serialVersionUID = 1;

    Intercepted() {
      super(null, null, false, false);
    }
  }
}
