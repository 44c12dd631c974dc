package org.bangfile.opensearch;

import java.io.IOException;
import java.util.stream.StreamSupport;
import org.apache.lucene.codecs.PointsReader;
import org.apache.lucene.codecs.PointsWriter;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.MergeState;
import org.bangfile.opensearch.internal.shard.MappingJson;

/** Leaves out of a merge the hidden fields that held the composites in format 1. */
final class HiddenFieldDropper extends PointsWriter {
  private final PointsWriter in;

  HiddenFieldDropper(PointsWriter in) {
    this.in = in;
  }

  @Override
  public void merge(MergeState merge) throws IOException {
    FieldInfo[] kept =
        StreamSupport.stream(merge.mergeFieldInfos.spliterator(), false)
            .filter(field -> !MappingJson.isHiddenField(field.name))
            .toArray(FieldInfo[]::new);
    in.merge(
        kept.length == merge.mergeFieldInfos.size() ? merge : with(new FieldInfos(kept), merge));
  }

  private static MergeState with(FieldInfos fields, MergeState merge) {
    return new MergeState(
        merge.docMaps,
        merge.segmentInfo,
        fields,
        merge.storedFieldsReaders,
        merge.termVectorsReaders,
        merge.normsProducers,
        merge.docValuesProducers,
        merge.fieldInfos,
        merge.liveDocs,
        merge.fieldsProducers,
        merge.pointsReaders,
        merge.knnVectorsReaders,
        merge.maxDocs,
        merge.infoStream,
        merge.intraMergeTaskExecutor,
        merge.needsIndexSort,
        merge.oneMerge);
  }

  @Override
  public void writeField(FieldInfo field, PointsReader values) throws IOException {
    in.writeField(field, values);
  }

  @Override
  public void finish() throws IOException {
    in.finish();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
