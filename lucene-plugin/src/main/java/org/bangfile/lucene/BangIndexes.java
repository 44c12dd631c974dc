package org.bangfile.lucene;

import java.io.IOException;
import java.util.function.DoubleConsumer;
import org.apache.lucene.store.Directory;
import org.bangfile.lucene.internal.convert.Conversion;

/**
 * Converts an existing index to the BANG codec, or back.
 *
 * <p>Only the points are written anew. All else is copied byte for byte, so the index keeps its doc
 * ids, deletions, sort, per-field formats and commit data, and the release of Lucene that wrote it
 * still reads it. That needs room for a second copy of the index.
 *
 * <p>The last commit is replaced in one step at the end, and stays whole if anything fails before.
 * Earlier commits are left as they are. So is the replaced one, if the directory has the file of a
 * {@code PersistentSnapshotDeletionPolicy}. No writer may have the index open.
 *
 * <p>No file is deleted or overwritten but those of the replaced commit and a conversion's own,
 * whatever its name.
 */
public final class BangIndexes {
  private BangIndexes() {}

  /**
   * Converts each segment of the codecs {@code Lucene103} and {@code Lucene104}. Those of other
   * codecs stay as they are.
   *
   * @param progress takes the share of the work that is done, and may throw to give up
   * @return the number of segments converted
   */
  public static int toBang(Directory directory, DoubleConsumer progress) throws IOException {
    return Conversion.run(
        directory, codec -> BangCodec.canWrap(codec) ? BangCodec.wrap(codec) : codec, progress);
  }

  /**
   * Converts each BANG segment, so that Lucene opens the last commit without Bangfile.
   *
   * @param progress takes the share of the work that is done, and may throw to give up
   * @return the number of segments converted
   */
  public static int toStock(Directory directory, DoubleConsumer progress) throws IOException {
    return Conversion.run(
        directory, codec -> codec instanceof BangCodec bang ? bang.delegate() : codec, progress);
  }
}
