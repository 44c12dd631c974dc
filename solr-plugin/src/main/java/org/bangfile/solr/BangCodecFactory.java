package org.bangfile.solr;

import java.util.Set;
import org.apache.lucene.codecs.Codec;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrException.ErrorCode;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.SchemaCodecFactory;
import org.apache.solr.core.SolrCore;
import org.bangfile.lucene.BangCodec;
import org.bangfile.lucene.internal.server.HiddenFields;
import org.jspecify.annotations.Nullable;

/**
 * Solr's usual codec, with its per-field formats and compression mode, and BANG files for points
 * and composites. It also installs the components that search them.
 *
 * <pre>{@code
 * <codecFactory class="org.bangfile.solr.BangCodecFactory">
 *   <str name="composite">at,price,area,town</str>
 * </codecFactory>
 * }</pre>
 */
public final class BangCodecFactory extends SchemaCodecFactory {
  private @Nullable Declared declared;

  @Override
  public void init(NamedList<?> args) {
    args.forEach(
        (name, value) -> {
          if (!COMPRESSION_MODE.equals(name) && !Declared.ARGUMENT.equals(name)) {
            throw new SolrException(
                ErrorCode.SERVER_ERROR,
                "BangCodecFactory takes only %s and %s, not %s"
                    .formatted(Declared.ARGUMENT, COMPRESSION_MODE, name));
          }
        });
    super.init(args);
  }

  /** Solr calls this before it loads the core's components, and again when it has. */
  @Override
  public void inform(SolrCore core) {
    super.inform(core);
    if (declared == null) {
      declared = new Declared(core);
      declared.check();
      Components.install(core);
    } else {
      Components.logThoseReplaced(core);
    }
  }

  @Override
  public Codec getCodec() {
    BangCodec codec = BangCodec.wrap(super.getCodec());
    // Lucene keeps one codec of a name for the whole JVM, and opens every segment with that one.
    Set<String> known = Codec.availableCodecs();
    if (!known.contains(codec.getName())
        || !(Codec.forName(codec.getName()) instanceof BangCodec)) {
      throw new SolrException(
          ErrorCode.SERVER_ERROR,
          "Lucene would not read this core's segments with this copy of Bangfile's jar. Put the jar"
              + " in Solr's own lib folder, not in a core's or a package, and restart Solr.");
    }
    return HiddenFields.droppedBy(
        declared == null ? codec : codec.withComposites(declared::composites));
  }
}
