package org.bangfile.lucene.internal.plan;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PointValues;
import org.bangfile.lucene.internal.read.DerivedComposite;
import org.jspecify.annotations.Nullable;

/** Says why a segment took its way. Nothing here runs unless a searcher asks. */
public final class Reasons {
  private Reasons() {}

  /** Adds to the reason for a choice, if there was one, why any clause cannot be walked. */
  static String of(@Nullable String choice, FusedQuery query, @Nullable Segment segment)
      throws IOException {
    if (segment == null || segment.catalog().isEmpty()) {
      return withoutComposite(segment);
    }
    Set<String> reasons = new LinkedHashSet<>();
    if (choice != null) {
      reasons.add(choice);
    }
    Source source = segment.catalog().best(query.clauses, Set.of());
    for (Clause clause : query.clauses) {
      Attribute attribute = source == null ? null : source.attributes().get(clause.field());
      String refusal =
          attribute == null
              ? segment.catalog().whyWithout(clause.field())
              : attribute.refusal(clause, segment);
      if (refusal != null) {
        reasons.add("\"" + clause.field() + "\" is not walked: " + refusal);
      }
    }
    if (reasons.isEmpty()) {
      reasons.add("some docs lack the composite");
    }
    // A misspelt name is in no clause, but it is why some clause was not fused.
    if (source != null && source.derived() != null) {
      Map<String, String> omissions = new LinkedHashMap<>(source.derived().omissions());
      query.clauses.forEach(clause -> omissions.remove(clause.field()));
      addOmissions(omissions, reasons);
    }
    return String.join("; ", reasons);
  }

  private static void addOmissions(Map<String, String> omissions, Set<String> reasons) {
    omissions.forEach((field, reason) -> reasons.add("\"" + field + "\" is left out: " + reason));
  }

  /** Says why a field's own directory cannot answer for a region. */
  static String ofUnwalked(LeafReader reader, String field, PointValues values) throws IOException {
    return Wrappers.fileOf(reader, field, values) == null
        ? "the reader does not show the field as a BANG file"
        : "the query is no region of the field's points";
  }

  private static String withoutComposite(@Nullable Segment segment) {
    return segment == null
        ? "the reader shows no segment of the BANG codec"
        : "the segment was written without a composite";
  }

  /** Says why no part of a query was even considered for a segment's directory. */
  public static String ofUnplanned(LeafReader reader) {
    Segment segment = Segment.of(reader);
    if (segment == null || segment.catalog().isEmpty()) {
      return withoutComposite(segment);
    }
    Set<String> reasons = new LinkedHashSet<>();
    reasons.add(
        "no box, and no conditions on two fields of a composite, have to be searched, or a rare"
            + " term leads");
    for (DerivedComposite composite : segment.catalog().declared()) {
      if (composite.absence() != null) {
        reasons.add(
            "the segment has no composite " + composite.declared() + ": " + composite.absence());
      }
      addOmissions(composite.omissions(), reasons);
    }
    return String.join("; ", reasons);
  }
}
