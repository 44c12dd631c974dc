package org.bangfile.lucene.internal.derive;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.IOSupplier;
import org.bangfile.internal.region.Scale;
import org.bangfile.internal.region.Space;
import org.bangfile.lucene.internal.format.ColumnCoding;
import org.bangfile.lucene.internal.format.FieldMeta;
import org.bangfile.lucene.internal.format.PointLayout;
import org.bangfile.lucene.internal.format.TotalsLayout;
import org.bangfile.lucene.internal.kernel.BitPacking;
import org.bangfile.lucene.internal.read.CompositeMeta;
import org.bangfile.lucene.internal.read.DerivedMember;
import org.bangfile.lucene.internal.write.BuildOptions;
import org.bangfile.lucene.internal.write.FieldBuilder;
import org.bangfile.lucene.internal.write.Outline;
import org.bangfile.lucene.internal.write.Sample;

/** Writes the composites of a segment whose doc values are written, or finds why it cannot. */
public final class CompositeBuilder {
  private final SegmentWriteState state;
  private final BuildOptions options;
  private final Inputs inputs;
  private final IOSupplier<List<IndexOutput>> files;
  private final int maxDoc;

  /**
   * Creates a builder.
   *
   * @param files gives the directory, bucket and doc files, and is only asked if they are needed
   */
  public CompositeBuilder(
      SegmentWriteState state,
      BuildOptions options,
      Inputs inputs,
      IOSupplier<List<IndexOutput>> files) {
    this.state = state;
    this.options = options;
    this.inputs = inputs;
    this.files = files;
    maxDoc = state.segmentInfo.maxDoc();
  }

  /** Writes the composite of those fields that can serve. */
  public CompositeMeta build(List<String> declared) throws IOException {
    String fault = Declarations.fault(declared);
    if (fault != null) {
      return CompositeMeta.absent(declared, Map.of(), fault);
    }
    if (maxDoc < options.minCompositeDocs()) {
      String reason = "the segment has fewer than " + options.minCompositeDocs() + " docs";
      return CompositeMeta.absent(declared, Map.of(), reason);
    }
    // The members keep half the budget at most, and the sort has the rest.
    long half = options.heapBytes() / 2;
    try (Members source = new Members(state, inputs, half / declared.size(), half)) {
      List<Member> members = new ArrayList<>();
      Map<String, String> omissions = new LinkedHashMap<>();
      int columns = 0;
      for (String field : declared) {
        try {
          Member member = source.survey(field);
          if (columns + member.columns() > CompositeMeta.MAX_COLUMNS) {
            throw new CannotServeException(
                "a composite has " + CompositeMeta.MAX_COLUMNS + " columns, and a pair takes two");
          }
          members.add(member);
          columns += member.columns();
        } catch (CannotServeException e) {
          omissions.put(field, e.reason);
        }
      }
      if (members.size() < 2) {
        return CompositeMeta.absent(declared, omissions, "fewer than two of its fields can serve");
      }
      BuildOptions rest = options.withHeapBytes(options.heapBytes() - source.heapBytes());
      List<IndexOutput> out = files.get();
      FieldBuilder builder = new FieldBuilder(state, rest, out.get(0), out.get(1), out.get(2));
      long apartOffset = out.get(2).getFilePointer();
      Census census = Census.take(members, maxDoc, builder.sampleSize(columns, maxDoc), out.get(2));
      if (census.points() == 0) {
        return CompositeMeta.absent(declared, omissions, "each of its docs has several values");
      }
      FieldMeta file = builder.build(outline(members, census), census.rows());
      return new CompositeMeta(
          declared, census.members(), omissions, file, null, census.apartCount(), apartOffset);
    }
  }

  private Outline outline(List<Member> members, Census census) {
    List<TotalsLayout.Column> columns = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      DerivedMember member = census.members().get(i);
      for (ColumnCoding coding : member.codings()) {
        columns.add(new TotalsLayout.Column(coding, member.hasMissing(), members.get(i).sum()));
      }
    }
    PointLayout layout = CompositeMeta.layout(columns.size());
    byte[] min = new byte[layout.packedBytes()];
    byte[] max = new byte[layout.packedBytes()];
    int levels = BitPacking.bits(census.points() / options.bucketCapacity());
    List<Scale> scales = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      layout.write(min, i, columns.get(i).coding().base());
      layout.write(max, i, columns.get(i).coding().maxValue());
      scales.add(Sample.fit(census.sample(), i, columns.get(i).lastKey(), levels));
    }
    int[] choices =
        options.roundRobin()
            ? new int[0]
            : ChoicePolicy.choose(census.members(), census.sample(), levels);
    return new Outline(
        layout,
        census.points(),
        census.points(),
        columns.stream().map(TotalsLayout.Column::coding).toArray(ColumnCoding[]::new),
        new Space(scales, 1, choices),
        new TotalsLayout(columns, census.points()),
        min,
        max,
        census.sample());
  }
}
