package org.bangfile.lucene.internal.convert;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.PointsReader;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.bangfile.lucene.internal.read.DerivedComposite;
import org.bangfile.lucene.internal.segment.BangPointsReader;

/**
 * What a conversion makes of each segment.
 *
 * @param codecs gives a segment's next codec, or the very one that it has to leave it alone
 * @param composites what the next codecs declare
 */
public record Target(UnaryOperator<Codec> codecs, List<List<String>> composites) {
  /** Whether a segment has to be written again. */
  boolean changes(Directory directory, SegmentInfo segment) throws IOException {
    Codec codec = segment.getCodec();
    Codec next = codecs.apply(codec);
    if (next.equals(codec)) {
      return false;
    }
    if (!next.getName().equals(codec.getName())) {
      return true;
    }
    if (!segment.getUseCompoundFile()) {
      return declaresOthers(directory, segment);
    }
    try (Directory parts = codec.compoundFormat().getCompoundReader(directory, segment)) {
      return declaresOthers(parts, segment);
    }
  }

  private boolean declaresOthers(Directory files, SegmentInfo segment) throws IOException {
    Codec codec = segment.getCodec();
    FieldInfos fields = codec.fieldInfosFormat().read(files, segment, "", IOContext.DEFAULT);
    if (!fields.hasPointValues()) {
      // Lucene would never open the files that hold a composite.
      return false;
    }
    SegmentReadState state = new SegmentReadState(files, segment, fields, IOContext.DEFAULT);
    try (PointsReader points = codec.pointsFormat().fieldsReader(state)) {
      return points instanceof BangPointsReader bang
          && !bang.composites().stream()
              .map(DerivedComposite::declared)
              .collect(Collectors.toSet())
              .equals(Set.copyOf(composites));
    }
  }
}
