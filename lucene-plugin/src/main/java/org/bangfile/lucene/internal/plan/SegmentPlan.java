package org.bangfile.lucene.internal.plan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.Bits;
import org.bangfile.lucene.internal.hits.HitStream;
import org.bangfile.lucene.internal.hits.Hits;
import org.bangfile.lucene.internal.hits.Intersection;
import org.bangfile.lucene.internal.walk.Deletions;
import org.bangfile.lucene.internal.walk.Frontier;
import org.bangfile.lucene.internal.walk.KeyBox;
import org.jspecify.annotations.Nullable;

/**
 * The choice between a composite's directory and stock's way, for one fused query in one segment.
 *
 * <p>Deciding has to cost far less than answering. So each clause is first estimated from an
 * outline on the heap, which prices stock's way. The directory is read only if a walk could be
 * cheaper than that, and only until it turns out not to be.
 */
final class SegmentPlan {
  /** A lead of at most this part of the docs is too quick to be worth building stock's query. */
  private static final int RARE = 256;

  final LeafReaderContext context;
  private final FusedWeight weight;
  private final LeafReader reader;
  final @Nullable Segment segment;

  /** The clauses that some doc may fail. */
  private final List<Part> parts;

  /** The composite that serves the most clauses, or null if none can be walked. */
  @Nullable Source source;

  private boolean matchesNone;
  private boolean tooDear;
  private long lead = -1;

  /** Plans a segment, with a composite that also has some other fields. */
  SegmentPlan(FusedWeight weight, LeafReaderContext context, Set<String> alsoNeeded)
      throws IOException {
    this.weight = weight;
    this.context = context;
    reader = context.reader();
    segment = Segment.of(reader);
    List<Clause> clauses = weight.query.clauses;
    parts = new ArrayList<>(clauses.size());
    for (int i = 0; i < clauses.size(); i++) {
      parts.add(new Part(clauses.get(i), i, weight.stock, context));
    }
    if (segment != null) {
      source = segment.catalog().best(clauses, alsoNeeded);
      if (source != null) {
        bind(source, segment);
      }
    }
  }

  private void bind(Source chosen, Segment in) throws IOException {
    boolean holdsEveryHit = false;
    int kept = 0;
    for (int i = 0; i < parts.size() && !matchesNone; i++) {
      Part part = parts.get(i);
      Attribute attribute = chosen.attributes().get(part.clause.field());
      boolean negated = part.clause.negated();
      if (attribute != null && attribute.refusal(part.clause, in) == null) {
        part.estimate(attribute, in);
        // Where docs have several points, two clauses on one field may each be met by another.
        if (chosen.hasOnePointPerDoc() || !isServed(attribute, kept)) {
          part.attribute = attribute;
          holdsEveryHit = holdsEveryHit || (!negated && attribute.isComplete(in));
        }
      }
      matchesNone = negated ? part.meetsAll() : part.meetsNone();
      if (!(negated ? part.meetsNone() : part.meetsAll())) {
        parts.set(kept++, part);
      }
    }
    parts.subList(kept, parts.size()).clear();
    if (!holdsEveryHit) {
      source = null;
    }
    if (matchesNone || parts.isEmpty()) {
      report(false, matchesNone ? "no doc can match" : "every doc matches");
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean isServed(Attribute attribute, int among) {
    return parts.subList(0, among).stream().anyMatch(part -> part.attribute == attribute);
  }

  boolean matchesNone() {
    return matchesNone;
  }

  boolean matchesEveryDoc() {
    return !matchesNone && parts.isEmpty();
  }

  boolean walksEveryClause() {
    for (Part part : parts) {
      if (part.attribute == null) {
        return false;
      }
    }
    return true;
  }

  /** Returns about how many docs the rarest clause has. */
  long lead() throws IOException {
    if (lead < 0) {
      long least = reader.maxDoc();
      for (Part part : parts) {
        least = part.clause.negated() ? least : Math.min(least, part.docs());
      }
      lead = least;
    }
    return lead;
  }

  boolean hasRareLead() throws IOException {
    return source != null && lead() <= reader.maxDoc() / RARE;
  }

  /** Counts the live hits, or returns -1 if they had better be collected. */
  int count() throws IOException {
    if (matchesNone) {
      return 0;
    }
    if (parts.isEmpty()) {
      return Segment.hidesDocs(reader) ? -1 : reader.maxDoc();
    }
    if (parts.size() == 1 && !Segment.hidesDocs(reader)) {
      int own = parts.getFirst().count();
      if (own >= 0) {
        report(false, "one clause is left, and its own field has the count");
        return parts.getFirst().clause.negated() ? reader.maxDoc() - own : own;
      }
    }
    if (weight.query.role != Role.ALONE) {
      return -1;
    }
    if (source == null || segment == null) {
      return Segment.hidesDocs(reader) ? -1 : weight.stockCount(context);
    }
    return walksEveryClause() && source.hasOnePointPerDoc() ? count(source, segment) : -1;
  }

  private int count(Source walked, Segment in) throws IOException {
    double allowance = allowance(walked, Long.MAX_VALUE, false);
    Frontier frontier = frontier(walked, in, Costs.COUNTING, allowance);
    if (frontier == null) {
      return -1;
    }
    Deletions deletions = Segment.hidesDocs(reader) ? in.notes().deletionsIn(walked.file()) : null;
    if (deletions != null
        && !frontier.affords(deletions, (allowance - frontier.price()) / Costs.LIVE_CHECK)) {
      return -1;
    }
    reportWalk(walked, frontier);
    long count = frontier.count(deletions);
    if (walked.apartCount() > 0) {
      DocIdSetIterator apart = matchesApart(walked);
      Bits live = reader.getLiveDocs();
      while (apart.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
        count += live == null || live.get(apart.docID()) ? 1 : 0;
      }
    }
    return (int) count;
  }

  /**
   * Returns the docs that meet the clauses that the composite serves, or null if stock's way is
   * cheaper.
   *
   * @param outside the docs of the rarest clause beside the fused query
   */
  @Nullable HitStream walk(long outside, boolean mayStopEarly) throws IOException {
    if (source == null || segment == null) {
      report(false, null);
      return null;
    }
    Frontier frontier =
        frontier(source, segment, Costs.COLLECTING, allowance(source, outside, mayStopEarly));
    if (frontier == null) {
      return null;
    }
    reportWalk(source, frontier);
    Hits hits = frontier.collect();
    if (source.apartCount() > 0) {
      hits.add(matchesApart(source));
    }
    return hits.finish();
  }

  private double allowance(Source walked, long outside, boolean mayStopEarly) throws IOException {
    if (tooDear) {
      return 0;
    }
    double priced =
        Costs.allowance(parts, reader, outside, Math.min(outside, lead()), mayStopEarly)
            - Costs.checkingApart(parts, walked.apartCount(), reader);
    return weight.searcher instanceof WalkObserver observer ? observer.allowance(priced) : priced;
  }

  private @Nullable Frontier frontier(
      Source walked, Segment in, Frontier.Prices prices, double allowance) throws IOException {
    if (allowance >= Costs.LEAST_WALK) {
      Frontier frontier = Frontier.of(in.open(walked), box(walked, in), prices, allowance);
      if (frontier.price() <= allowance) {
        return frontier;
      }
    }
    tooDear = true;
    report(false, "the fields' own structures are quicker");
    return null;
  }

  /** Returns the keys that meet the clauses that the composite serves. */
  KeyBox box(Source walked, Segment in) throws IOException {
    KeyBox box = KeyBox.upTo(walked.whole());
    for (Part part : parts) {
      if (part.attribute != null) {
        part.attribute.restrict(box, part.clause, in);
      }
    }
    return box;
  }

  /** Returns those of the docs listed apart that meet the clauses that the composite serves. */
  DocIdSetIterator matchesApart(Source walked) throws IOException {
    return intersect(walked.apart(), part -> part.attribute != null, walked.apartCount());
  }

  /** Returns the hits, given what {@link #walk} returned. The result may wrap two phases. */
  DocIdSetIterator intersect(@Nullable HitStream walked, long outside) throws IOException {
    if (walked == null) {
      return intersect(null, part -> true, Math.min(outside, lead()));
    }
    DocIdSetIterator docs = walked.iterator();
    return intersect(
        docs, part -> part.attribute == null, Math.min(outside, Math.min(lead(), docs.cost())));
  }

  private DocIdSetIterator intersect(
      @Nullable DocIdSetIterator among, Predicate<Part> chosen, long least) throws IOException {
    List<DocIdSetIterator> required = new ArrayList<>(parts.size() + 1);
    List<DocIdSetIterator> excluded = new ArrayList<>(0);
    if (among != null) {
      required.add(among);
    }
    for (Part part : parts) {
      if (chosen.test(part)) {
        (part.clause.negated() ? excluded : required).add(part.open(least));
      }
    }
    return Intersection.of(required, excluded, least, reader.maxDoc());
  }

  private void reportWalk(Source walked, Frontier frontier) throws IOException {
    weight.stock.reportUse();
    if (weight.searcher instanceof WalkObserver observer) {
      observer.walked();
      report(
          true,
          String.format(
              Locale.ROOT,
              "the composite %s reads %,d pages, scans %,d buckets and takes %,d docs unscanned",
              walked.name(),
              frontier.pages(),
              frontier.scannedBuckets(),
              frontier.pointsInside()));
    }
  }

  private void report(boolean walks, @Nullable String reason) throws IOException {
    if (weight.searcher instanceof WalkObserver observer) {
      observer.chose(context, weight.query, walks, Reasons.of(reason, weight.query, segment));
    }
  }
}
