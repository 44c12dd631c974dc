package org.bangfile.lucene;

import org.apache.lucene.codecs.Codec;
import org.apache.lucene.tests.index.BasePointsFormatTestCase;

public class TinyBangPointsFormatTest extends BasePointsFormatTestCase {
  private final Codec codec = TestCodecs.tiny(random());

  @Override
  protected Codec getCodec() {
    return codec;
  }
}
