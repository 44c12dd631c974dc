package org.bangfile.solr;

import java.util.Set;
import org.apache.lucene.codecs.Codec;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrException.ErrorCode;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.SchemaCodecFactory;
import org.bangfile.lucene.BangCodec;

/**
 * Solr's usual codec, with its per-field formats and compression mode, and BANG files for points.
 */
public final class BangCodecFactory extends SchemaCodecFactory {
  @Override
  public void init(NamedList<?> args) {
    args.forEach(
        (name, value) -> {
          if (!COMPRESSION_MODE.equals(name)) {
            throw new SolrException(
                ErrorCode.SERVER_ERROR,
                "BangCodecFactory takes only " + COMPRESSION_MODE + ", not " + name);
          }
        });
    super.init(args);
  }

  @Override
  public Codec getCodec() {
    Codec codec = BangCodec.wrap(super.getCodec());
    // Lucene keeps one codec of a name for the whole JVM, and opens every segment with that one.
    Set<String> known = Codec.availableCodecs();
    if (!known.contains(codec.getName())
        || !(Codec.forName(codec.getName()) instanceof BangCodec)) {
      throw new SolrException(
          ErrorCode.SERVER_ERROR,
          "Lucene would not read this core's segments with this copy of Bangfile's jar. Put the jar"
              + " in Solr's own lib folder, not in a core's or a package, and restart Solr.");
    }
    return codec;
  }
}
