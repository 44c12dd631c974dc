package org.bangfile.lucene.internal.read;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.store.IndexInput;
import org.bangfile.lucene.internal.format.DocList;
import org.bangfile.lucene.internal.format.FieldMeta;
import org.jspecify.annotations.Nullable;

/**
 * A BANG file over several fields of one segment, which the codec derived from their points and doc
 * values. It is safe to share among threads.
 *
 * <p>A doc is one point at most. A doc with several values in a member is no point, and is listed
 * apart. A member whose doc values were updated since is stale, which only its field info shows.
 */
public final class DerivedComposite {
  private final CompositeMeta meta;
  private final int maxDoc;
  private final @Nullable BangPointValues points;
  private final @Nullable IndexInput docs;

  /** Creates a composite, given the segment's directory, bucket and doc files if it has them. */
  public DerivedComposite(CompositeMeta meta, int maxDoc, List<IndexInput> files) {
    this.meta = meta;
    this.maxDoc = maxDoc;
    FieldMeta file = meta.file();
    docs = file == null ? null : files.get(2);
    points =
        file == null ? null : new BangPointValues(file, files.get(0), files.get(1), files.get(2));
  }

  /** Returns the fields as they were declared. */
  public List<String> declared() {
    return meta.declared();
  }

  /** Returns the members that serve, in the order of their columns: none if there is no file. */
  public List<DerivedMember> members() {
    return meta.members();
  }

  /** Returns the member that serves for a field, or null. */
  public @Nullable DerivedMember member(String field) {
    for (DerivedMember member : meta.members()) {
      if (member.field().equals(field)) {
        return member;
      }
    }
    return null;
  }

  /** Returns the reason for each declared field that was left out. */
  public Map<String, String> omissions() {
    return meta.omissions();
  }

  /**
   * Returns the BANG file, or null if the segment went without. Each column is a dimension of 8
   * bytes. The key for no value has no value, so the file is searched by keys, not as a point tree.
   */
  public @Nullable BangPointValues points() {
    return points;
  }

  /** Returns why there is no file, or null if there is one. */
  public @Nullable String absence() {
    return meta.absence();
  }

  /**
   * Whether each doc is a point or listed apart. If not, the others have no value in any member.
   */
  public boolean holdsEveryDoc() {
    return points != null && points.size() + meta.apartCount() == maxDoc;
  }

  /** Returns the number of docs that are listed apart. */
  public int apartCount() {
    return meta.apartCount();
  }

  /** Returns the docs that have several values in a member. */
  public DocIdSetIterator apart() throws IOException {
    return docs == null || meta.apartCount() == 0
        ? DocIdSetIterator.empty()
        : new DocList(docs.clone().randomAccessSlice(meta.apartOffset(), apartBytes()));
  }

  /** Returns the size of the pages, buckets and docs. */
  public long bytes() {
    return points == null ? 0 : points.field().bytes() + apartBytes();
  }

  private long apartBytes() {
    return (long) meta.apartCount() * Integer.BYTES;
  }
}
