package org.bangfile.opensearch;

import java.util.Set;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.codecs.lucene104.Lucene104Codec;
import org.opensearch.common.settings.Settings;
import org.opensearch.index.codec.CodecAliases;
import org.opensearch.index.engine.EngineConfig;

/**
 * The values of {@code index.codec} that this plugin adds. OpenSearch accepts one only if a codec
 * of Lucene's service loader claims it, which is all that this codec is for.
 */
public final class CodecNames extends FilterCodec implements CodecAliases {
  static final String BANG = "bang";
  static final String BEST_COMPRESSION = "bang_best_compression";

  private static final Set<String> ALL = Set.of(BANG, BEST_COMPRESSION);

  /** Creates the codec, for the service loader. */
  public CodecNames() {
    super("BangNames", new Lucene104Codec());
  }

  @Override
  public Set<String> aliases() {
    return ALL;
  }

  static String chosenIn(Settings index) {
    return index.get(EngineConfig.INDEX_CODEC_SETTING.getKey(), "");
  }

  static boolean isChosenIn(Settings index) {
    return ALL.contains(chosenIn(index));
  }
}
