package org.bangfile.lucene;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.CompoundFormat;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.FieldInfosFormat;
import org.apache.lucene.codecs.KnnVectorsFormat;
import org.apache.lucene.codecs.LiveDocsFormat;
import org.apache.lucene.codecs.NormsFormat;
import org.apache.lucene.codecs.PointsFormat;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.SegmentInfoFormat;
import org.apache.lucene.codecs.StoredFieldsFormat;
import org.apache.lucene.codecs.TermVectorsFormat;
import org.bangfile.lucene.internal.derive.Declarations;
import org.bangfile.lucene.internal.segment.MarkedSegmentInfoFormat;
import org.bangfile.lucene.internal.segment.Sidecars;
import org.bangfile.lucene.internal.write.BuildOptions;
import org.jspecify.annotations.Nullable;

/**
 * A stock codec whose multidimensional points are BANG files.
 *
 * <pre>{@code
 * config.setCodec(BangCodec.create());
 * }</pre>
 *
 * <p>Readers find the codec by themselves, as long as this jar is on their class path. A segment
 * records only its codec's name, so each name stands for one stock codec for good: {@code Bang103}
 * for {@code Lucene103}, and {@code Bang104} for {@code Lucene104}.
 */
public sealed class BangCodec extends Codec {
  private static final String STOCK_PREFIX = "Lucene";

  /** The stock codecs that have a BANG codec, newest first. */
  private static final List<String> STOCK_NAMES = List.of("Lucene104", "Lucene103");

  private final String stockName;
  private final @Nullable Codec configured;
  private final BuildOptions options;
  private final Declarations composites;

  BangCodec(String stockName, @Nullable Codec configured, BuildOptions options) {
    this(stockName, configured, options, Declarations.NONE);
  }

  private BangCodec(
      String stockName, @Nullable Codec configured, BuildOptions options, Declarations composites) {
    super("Bang" + stockName.substring(STOCK_PREFIX.length()));
    this.stockName = stockName;
    this.configured = configured;
    this.options = options;
    this.composites = composites;
  }

  /** Returns the BANG codec over the newest stock codec, with its default settings. */
  public static BangCodec create() {
    for (String name : STOCK_NAMES) {
      if (Codec.availableCodecs().contains(name)) {
        return wrap(Codec.forName(name));
      }
    }
    throw new IllegalStateException(
        "Bangfile needs one of the codecs "
            + STOCK_NAMES
            + ", which come with Lucene 10.3 to 10.6");
  }

  /**
   * Returns the BANG codec over a stock codec, which keeps its compression mode and its per-field
   * formats.
   *
   * @throws IllegalArgumentException if no reader could open the result, because the delegate is
   *     not named as a supported stock codec
   */
  public static BangCodec wrap(Codec delegate) {
    if (delegate instanceof BangCodec bang) {
      return bang;
    }
    if (!canWrap(delegate)) {
      throw new IllegalArgumentException(
          "can only wrap the codecs " + STOCK_NAMES + ", got " + delegate.getName());
    }
    return new BangCodec(delegate.getName(), delegate, BuildOptions.DEFAULT);
  }

  static boolean canWrap(Codec codec) {
    return STOCK_NAMES.contains(codec.getName());
  }

  /**
   * Returns a codec like this one that sorts a field in about so many megabytes of heap, and past
   * that in a temporary file. The default is 16. Each running flush or merge has its own budget.
   */
  public final BangCodec withMaxMBSortInHeap(double megabytes) {
    return new BangCodec(stockName, configured, BangPointsFormat.optionsFor(megabytes), composites);
  }

  /**
   * Returns a codec like this one that also derives a composite of these fields: one BANG file over
   * them all, in each segment that it flushes or merges. Docs and queries stay as they are. Call it
   * again for a further composite.
   *
   * <p>A member is a field with points of one or two dimensions of up to 8 bytes, with numeric doc
   * values, or with sorted doc values, as a {@code KeywordField} has. Naming a keyword says that
   * its terms are the same as its doc values. A segment leaves out a field that cannot serve there,
   * and records why. It has no composite if it is small, or has no point field at all.
   *
   * @throws IllegalArgumentException unless there are from 2 to 8 different names
   */
  public final BangCodec withComposite(String... fields) {
    return new BangCodec(stockName, configured, options, composites.with(Arrays.asList(fields)));
  }

  /**
   * Returns a codec like this one that asks a supplier for composites at each flush and merge, from
   * any thread. They come after those of {@link #withComposite}, and an earlier supplier is
   * dropped.
   *
   * <p>Nothing that the supplier does fails a flush or a merge. A segment records why it goes
   * without a list that {@code withComposite} would refuse, and an exception is logged.
   */
  public final BangCodec withComposites(Supplier<List<List<String>>> supplier) {
    Objects.requireNonNull(supplier, "supplier");
    return new BangCodec(
        stockName, configured, options, new Declarations(composites.fixed(), supplier));
  }

  Declarations composites() {
    return composites;
  }

  /** Returns a codec with this one's budget, over any stock codec that it can wrap. */
  BangCodec over(Codec stock, Declarations declared) {
    return new BangCodec(stock.getName(), stock, options, declared);
  }

  /** Looks the stock codec up late, since Lucene refuses to while it is loading the codecs. */
  Codec delegate() {
    return configured != null ? configured : Codec.forName(stockName);
  }

  @Override
  public final PointsFormat pointsFormat() {
    return new BangPointsFormat(delegate().pointsFormat(), options, composites);
  }

  /**
   * Returns the points format for a codec that has another name, and reads points as the stock
   * codec does. It writes them so, and this codec's composites in further files beside them. Such a
   * segment opens without Bangfile, and searches that have it find the composites.
   */
  public final PointsFormat sidecarPointsFormat() {
    return Sidecars.format(delegate().pointsFormat(), options, composites);
  }

  @Override
  public final PostingsFormat postingsFormat() {
    return delegate().postingsFormat();
  }

  @Override
  public final DocValuesFormat docValuesFormat() {
    return delegate().docValuesFormat();
  }

  @Override
  public final StoredFieldsFormat storedFieldsFormat() {
    return delegate().storedFieldsFormat();
  }

  @Override
  public final TermVectorsFormat termVectorsFormat() {
    return delegate().termVectorsFormat();
  }

  @Override
  public final FieldInfosFormat fieldInfosFormat() {
    return delegate().fieldInfosFormat();
  }

  @Override
  public final SegmentInfoFormat segmentInfoFormat() {
    return new MarkedSegmentInfoFormat(delegate().segmentInfoFormat(), getName());
  }

  @Override
  public final NormsFormat normsFormat() {
    return delegate().normsFormat();
  }

  @Override
  public final LiveDocsFormat liveDocsFormat() {
    return delegate().liveDocsFormat();
  }

  @Override
  public final CompoundFormat compoundFormat() {
    return delegate().compoundFormat();
  }

  @Override
  public final KnnVectorsFormat knnVectorsFormat() {
    return delegate().knnVectorsFormat();
  }

  /** {@code Bang103}, for Lucene's service loader. Programs call {@link #create}. */
  public static final class Bang103 extends BangCodec {
    /** Creates the codec. */
    public Bang103() {
      super("Lucene103", null, BuildOptions.DEFAULT);
    }
  }

  /** {@code Bang104}, for Lucene's service loader. Programs call {@link #create}. */
  public static final class Bang104 extends BangCodec {
    /** Creates the codec. */
    public Bang104() {
      super("Lucene104", null, BuildOptions.DEFAULT);
    }
  }
}
