package org.bangfile.cli;

import static org.bangfile.cli.table.Numbers.grouped;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.SegmentReader;
import org.bangfile.cli.table.InputException;
import org.bangfile.lucene.BangCodec;
import org.bangfile.lucene.internal.inspect.BangFile;
import org.bangfile.lucene.internal.inspect.Shape;
import org.bangfile.lucene.internal.read.BangPointValues;
import org.bangfile.lucene.internal.read.DerivedComposite;
import org.bangfile.lucene.internal.read.DerivedMember;
import org.bangfile.lucene.internal.read.DocValuesForm;
import org.bangfile.lucene.internal.segment.BangPointsReader;
import org.jspecify.annotations.Nullable;

/** Describes the composites that the codec derived, and says why it left any out. */
final class CompositeReport {
  private final List<SegmentReader> segments;
  private final Set<List<String>> declared = new LinkedHashSet<>();

  CompositeReport(DirectoryReader reader) {
    segments = reader.leaves().stream().map(leaf -> (SegmentReader) leaf.reader()).toList();
    for (SegmentReader segment : segments) {
      BangPointsReader.compositesOf(segment).forEach(one -> declared.add(one.declared()));
    }
  }

  /** Returns a line for each composite, and one for each different thing that was left out. */
  List<String> summary() {
    List<String> lines = new ArrayList<>();
    for (List<String> names : declared) {
      int files = 0;
      long bytes = 0;
      Map<String, Integer> gaps = new LinkedHashMap<>();
      for (SegmentReader segment : segments) {
        DerivedComposite composite = find(names, segment);
        files += composite == null || composite.points() == null ? 0 : 1;
        bytes += composite == null ? 0 : composite.bytes();
        gapsOf(composite, segment).forEach(gap -> gaps.merge(gap, 1, Integer::sum));
      }
      lines.add(
          "The composite %s is in %s of %s segments, and takes %s bytes."
              .formatted(CompositeOption.spell(names), files, segments.size(), grouped(bytes)));
      gaps.forEach((gap, count) -> lines.add("  In " + count + ", " + gap));
    }
    return lines;
  }

  /** Returns all that is known of each composite in each segment. */
  String details() throws IOException {
    StringBuilder text = new StringBuilder();
    for (List<String> names : declared) {
      text.append("\ncomposite ").append(CompositeOption.spell(names)).append('\n');
      for (SegmentReader segment : segments) {
        DerivedComposite composite = find(names, segment);
        text.append(
            "  segment %s, %s docs\n"
                .formatted(segment.getSegmentName(), grouped(segment.maxDoc())));
        BangPointValues points = composite == null ? null : composite.points();
        if (composite != null && points != null) {
          text.append(describe(composite, points).indent(4));
        }
        gapsOf(composite, segment).forEach(gap -> text.append(gap.indent(4)));
      }
    }
    return text.toString();
  }

  private static @Nullable DerivedComposite find(List<String> names, SegmentReader segment) {
    return BangPointsReader.compositesOf(segment).stream()
        .filter(composite -> composite.declared().equals(names))
        .findFirst()
        .orElse(null);
  }

  private static List<String> gapsOf(@Nullable DerivedComposite composite, SegmentReader segment) {
    List<String> gaps = new ArrayList<>();
    String absence = composite == null ? whyUndeclared(segment) : composite.absence();
    if (absence != null) {
      gaps.add("the composite is left out: " + absence);
    }
    if (composite != null) {
      composite
          .omissions()
          .forEach((field, why) -> gaps.add(InputException.quote(field) + " is left out: " + why));
      for (DerivedMember member : composite.members()) {
        FieldInfo field = segment.getFieldInfos().fieldInfo(member.field());
        if (field != null && field.getDocValuesGen() != -1) {
          gaps.add(
              InputException.quote(field.name)
                  + " is stale until the next merge: its doc values were updated");
        }
      }
    }
    return gaps.stream().map(InputException::printable).toList();
  }

  private static String whyUndeclared(SegmentReader segment) {
    Codec codec = segment.getSegmentInfo().info.getCodec();
    if (!(codec instanceof BangCodec)) {
      return "the segment has the codec " + codec.getName();
    }
    return segment.getFieldInfos().hasPointValues()
        ? "the codec that wrote the segment did not declare it"
        : "the segment has no point field";
  }

  private static String describe(DerivedComposite composite, BangPointValues points)
      throws IOException {
    Shape shape = Objects.requireNonNull(BangFile.of(points)).shape();
    TextTable members = new TextTable("member", "kind", "columns", "bits", "docs", "same as");
    for (DerivedMember member : composite.members()) {
      List<String> numbers = new ArrayList<>();
      List<String> bits = new ArrayList<>();
      for (int i = 0; i < member.kind().columns(); i++) {
        numbers.add(Integer.toString(member.firstColumn() + i + 1));
        long lastKey = points.field().space().scale(member.firstColumn() + i).max();
        bits.add(Integer.toString(Long.SIZE - Long.numberOfLeadingZeros(lastKey)));
      }
      members.add(
          member.field(),
          member.kind().name().toLowerCase(Locale.ROOT),
          String.join(",", numbers),
          String.join(",", bits),
          grouped(member.docCount()),
          sourcesOf(member));
    }
    return """
    %s bytes, %s a point
    %s points in %s buckets, %s%% full, and %s docs listed apart
    choice vector: %s
    %s\
    """
        .formatted(
            grouped(composite.bytes()),
            TextTable.tenths((double) composite.bytes() / shape.points()),
            grouped(shape.points()),
            grouped(shape.buckets()),
            Math.round(100 * shape.fill()),
            grouped(composite.apartCount()),
            choicesOf(points.field().space().choices()),
            members);
  }

  private static String sourcesOf(DerivedMember member) {
    if (member.pointBytes() == 0) {
      return "doc values";
    }
    return member.docValues() == DocValuesForm.NONE ? "points" : "points, doc values";
  }

  private static String choicesOf(int[] choices) {
    return choices.length == 0
        ? "each column in turn"
        : Arrays.stream(choices)
            .mapToObj(column -> Integer.toString(column + 1))
            .collect(Collectors.joining(" ", "columns ", ", then each in turn"));
  }
}
