package org.bangfile.opensearch;

import java.util.List;
import java.util.Optional;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.codecs.lucene104.Lucene104Codec;
import org.opensearch.common.settings.Setting;
import org.opensearch.common.settings.Setting.Property;
import org.opensearch.index.IndexSettings;
import org.opensearch.index.codec.CodecService;
import org.opensearch.index.codec.CodecServiceFactory;
import org.opensearch.plugins.EnginePlugin;
import org.opensearch.plugins.Plugin;

/** Wraps an index's codec under its own name as k-NN does, and as an unknown plugin might. */
public final class WrappingPlugin extends Plugin implements EnginePlugin {
  private static final List<Setting<?>> SWITCHES =
      List.of(
          Setting.boolSetting("index.knn", false, Property.IndexScope, Property.Final),
          Setting.boolSetting("index.sparse", false, Property.IndexScope, Property.Final),
          Setting.boolSetting("index.unheard_of", false, Property.IndexScope, Property.Final));

  /** Reads as if it had wrapped the stock codec. */
  public static final class Wrapper extends FilterCodec {
    public Wrapper() {
      this(new Lucene104Codec());
    }

    Wrapper(Codec delegate) {
      super("Wrapper", delegate);
    }
  }

  @Override
  public List<Setting<?>> getSettings() {
    return SWITCHES;
  }

  @Override
  public Optional<CodecServiceFactory> getCustomCodecServiceFactory(IndexSettings index) {
    if (SWITCHES.stream().noneMatch(setting -> index.getValue(setting).equals(true))) {
      return Optional.empty();
    }
    return Optional.of(
        config ->
            new CodecService(
                config.getMapperService(),
                index,
                config.getLogger(),
                config.getAdditionalCodecs()) {
              @Override
              public Codec codec(String name) {
                return new Wrapper(super.codec(name));
              }
            });
  }
}
