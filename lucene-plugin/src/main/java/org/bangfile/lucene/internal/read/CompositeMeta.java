package org.bangfile.lucene.internal.read;

import java.util.List;
import java.util.Map;
import org.bangfile.lucene.internal.format.FieldMeta;
import org.jspecify.annotations.Nullable;

/**
 * What the meta file says of a {@link DerivedComposite}.
 *
 * @param file its BANG file, or null if the segment went without
 * @param absence why the segment went without, or null if it has the file
 * @param apartOffset where the docs that are listed apart start in the doc file
 */
public record CompositeMeta(
    List<String> declared,
    List<DerivedMember> members,
    Map<String, String> omissions,
    @Nullable FieldMeta file,
    @Nullable String absence,
    int apartCount,
    long apartOffset) {

  /** The most columns in a composite. */
  public static final int MAX_COLUMNS = 8;

  /** Returns the record of a composite that a segment goes without. */
  public static CompositeMeta absent(
      List<String> declared, Map<String, String> omissions, String reason) {
    return new CompositeMeta(declared, List.of(), omissions, null, reason, 0, 0);
  }
}
