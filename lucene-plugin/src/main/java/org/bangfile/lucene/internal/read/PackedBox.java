package org.bangfile.lucene.internal.read;

import java.util.Arrays;
import org.bangfile.lucene.internal.format.ColumnCoding;
import org.bangfile.lucene.internal.format.FieldMeta;
import org.bangfile.lucene.internal.format.Page;
import org.bangfile.lucene.internal.format.PointLayout;

/** Bounds in keys, turned into the two packed values that Lucene's visitors compare. */
public final class PackedBox implements Page.BoundsSink {
  private final FieldMeta field;
  private final PointLayout layout;
  private final byte[] min;
  private final byte[] max;

  /** Creates a box whose columns are all still to be set. */
  public PackedBox(FieldMeta field) {
    this.field = field;
    layout = field.layout();
    min = new byte[layout.packedIndexBytes()];
    max = new byte[layout.packedIndexBytes()];
  }

  @Override
  public void set(int column, long minKey, long maxKey) {
    ColumnCoding coding = field.codings()[column];
    layout.write(min, column, coding.value(minKey));
    layout.write(max, column, coding.value(maxKey));
  }

  /** Returns the lower corner. It is valid until the next change. */
  public byte[] min() {
    return layout.isWide() ? clamp(min) : min;
  }

  /** Returns the upper corner. It is valid until the next change. */
  public byte[] max() {
    return layout.isWide() ? clamp(max) : max;
  }

  /** The two columns of a wide dimension are bounded apart, so together they may overshoot. */
  private byte[] clamp(byte[] corner) {
    byte[] clamped = corner.clone();
    clamp(clamped, field.minPacked(), 1);
    clamp(clamped, field.maxPacked(), -1);
    return clamped;
  }

  private void clamp(byte[] corner, byte[] limit, int inward) {
    int width = layout.bytesPerDimension();
    for (int at = 0; at < corner.length; at += width) {
      if (Arrays.compareUnsigned(corner, at, at + width, limit, at, at + width) * inward < 0) {
        System.arraycopy(limit, at, corner, at, width);
      }
    }
  }
}
