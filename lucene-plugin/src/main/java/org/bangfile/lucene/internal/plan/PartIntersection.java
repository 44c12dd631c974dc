package org.bangfile.lucene.internal.plan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.lucene.search.DocIdSetIterator;
import org.bangfile.lucene.internal.hits.Intersection;
import org.jspecify.annotations.Nullable;

/**
 * Intersects the clauses of a segment through their fields' own structures. Each method takes the
 * docs of the rarest clause outside the fused query.
 *
 * @param lead about how many docs the rarest of the parts has
 */
record PartIntersection(List<Part> parts, long lead, int maxDoc) {
  DocIdSetIterator ofAll(long outside) throws IOException {
    return of(null, part -> true, outside);
  }

  /** Returns those of some docs that meet the clauses that the composite serves. */
  DocIdSetIterator ofServed(DocIdSetIterator among, long outside) throws IOException {
    return of(among, part -> part.attribute != null, outside);
  }

  /** Returns those of a walk's docs that meet the other clauses too. */
  DocIdSetIterator ofUnserved(DocIdSetIterator walked, long outside) throws IOException {
    return of(walked, part -> part.attribute == null, outside);
  }

  @SuppressWarnings("ReferenceEquality")
  private DocIdSetIterator of(
      @Nullable DocIdSetIterator among, Predicate<Part> chosen, long outside) throws IOException {
    List<DocIdSetIterator> required = new ArrayList<>(parts.size() + 1);
    List<DocIdSetIterator> excluded = new ArrayList<>(0);
    if (among != null) {
      required.add(among);
    }
    long least = Math.min(outside, Math.min(lead, among == null ? Long.MAX_VALUE : among.cost()));
    Part leading = among == null ? rarest(least) : null;
    if (leading != null) {
      // The lead comes first, so that the others choose their way by its true size.
      required.add(leading.open(outside));
      least = Math.min(outside, required.getFirst().cost());
    }
    for (Part part : parts) {
      if (part != leading && chosen.test(part)) {
        (part.clause.negated() ? excluded : required).add(part.open(least));
      }
    }
    return Intersection.of(required, excluded, least, maxDoc);
  }

  /** Returns the required clause that has no more docs than the lead, if there is one. */
  private @Nullable Part rarest(long least) throws IOException {
    for (Part part : parts) {
      if (!part.clause.negated() && part.docs() <= least) {
        return part;
      }
    }
    return null;
  }
}
