package org.bangfile.lucene.internal.segment;

import java.io.IOException;
import org.apache.lucene.codecs.SegmentInfoFormat;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;

/**
 * Adds an attribute to each segment that needs our jar. Servers list a segment's attributes but not
 * its codec, and their users must know when the jar can go.
 */
public final class MarkedSegmentInfoFormat extends SegmentInfoFormat {
  /** The attribute, whose value is the name of the codec. */
  public static final String ATTRIBUTE = "Bangfile.codec";

  private final SegmentInfoFormat stock;
  private final String codec;

  /** Creates the format that marks the segments which record a codec's name. */
  public MarkedSegmentInfoFormat(SegmentInfoFormat stock, String codec) {
    this.stock = stock;
    this.codec = codec;
  }

  @Override
  public SegmentInfo read(Directory directory, String name, byte[] id, IOContext context)
      throws IOException {
    return stock.read(directory, name, id, context);
  }

  @Override
  public void write(Directory directory, SegmentInfo info, IOContext context) throws IOException {
    if (info.getCodec() != null && info.getCodec().getName().equals(codec)) {
      info.putAttribute(ATTRIBUTE, codec);
    }
    stock.write(directory, info, context);
  }
}
