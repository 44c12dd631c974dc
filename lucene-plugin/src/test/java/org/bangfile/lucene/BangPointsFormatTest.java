package org.bangfile.lucene;

import org.apache.lucene.codecs.Codec;
import org.apache.lucene.tests.index.BasePointsFormatTestCase;

public class BangPointsFormatTest extends BasePointsFormatTestCase {
  private final Codec codec = TestCodecs.standard();

  @Override
  protected Codec getCodec() {
    return codec;
  }
}
