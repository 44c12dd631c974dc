package org.bangfile.lucene;

import java.io.IOException;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.store.Directory;
import org.bangfile.lucene.internal.convert.Conversion;
import org.bangfile.lucene.internal.convert.Target;
import org.bangfile.lucene.internal.derive.Declarations;

/**
 * Converts an existing index to the BANG codec, or back.
 *
 * <p>Only the points and composites are written anew. All else is copied byte for byte, so the
 * index keeps its doc ids, deletions, sort, per-field formats and commit data, and the release of
 * Lucene that wrote it still reads it. That needs room for a second copy of the index.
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
   * codecs stay as they are, and BANG segments keep their composites.
   *
   * @param progress takes the share of the work that is done, and may throw to give up
   * @return the number of segments converted
   */
  public static int toBang(Directory directory, DoubleConsumer progress) throws IOException {
    UnaryOperator<Codec> codecs = own -> BangCodec.canWrap(own) ? BangCodec.wrap(own) : own;
    return Conversion.run(directory, new Target(codecs, List.of()), progress);
  }

  /**
   * Converts as {@link #toBang(Directory, DoubleConsumer)} does, and leaves each BANG segment with
   * just the composites that a codec declares: it adds, changes and drops them. A segment that was
   * written with the same declarations stays as it is.
   *
   * <p>Give the same codec to the index's writers, or their merges drop the composites again.
   *
   * @param codec gives its composites and its sort budget. A supplier of composites is asked once,
   *     and what it throws ends the conversion before anything is written.
   * @param progress takes the share of the work that is done, and may throw to give up
   * @return the number of segments converted
   * @throws IllegalArgumentException if the supplier has a list that {@link
   *     BangCodec#withComposite} would refuse
   */
  public static int toBang(Directory directory, BangCodec codec, DoubleConsumer progress)
      throws IOException {
    Declarations composites = codec.composites().settled();
    UnaryOperator<Codec> codecs =
        own -> {
          Codec stock = stockOf(own);
          return BangCodec.canWrap(stock) ? codec.over(stock, composites) : own;
        };
    return Conversion.run(directory, new Target(codecs, composites.current()), progress);
  }

  /**
   * Converts each BANG segment, so that Lucene opens the last commit without Bangfile. Its
   * composites are dropped.
   *
   * @param progress takes the share of the work that is done, and may throw to give up
   * @return the number of segments converted
   */
  public static int toStock(Directory directory, DoubleConsumer progress) throws IOException {
    return Conversion.run(directory, new Target(BangIndexes::stockOf, List.of()), progress);
  }

  private static Codec stockOf(Codec codec) {
    return codec instanceof BangCodec bang ? bang.delegate() : codec;
  }
}
