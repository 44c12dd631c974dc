package org.bangfile.lucene.internal.plan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.IntsRef;
import org.bangfile.lucene.internal.hits.HitStream;
import org.bangfile.lucene.internal.hits.Hits;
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

  /** The most that a walk may cost. It falls when the query cache turns out to have a clause. */
  interface Allowance {
    double get() throws IOException;
  }

  final LeafReaderContext context;
  private final FusedWeight weight;
  private final LeafReader reader;
  final @Nullable Segment segment;

  /** The clauses that some doc may fail. */
  private final List<Part> parts;

  /** The composite that serves the most clauses, or null if none can be walked. */
  @Nullable Source source;

  private boolean matchesNone;
  private boolean holdsEveryHit;
  private boolean tooDear;
  private long lead = -1;

  private SegmentPlan(FusedWeight weight, LeafReaderContext context) {
    this.weight = weight;
    this.context = context;
    reader = context.reader();
    segment = Segment.of(reader);
    List<Clause> clauses = weight.query.clauses;
    parts = new ArrayList<>(clauses.size());
    for (int i = 0; i < clauses.size(); i++) {
      parts.add(new Part(clauses.get(i), i, weight.stock, context));
    }
  }

  /** Plans a segment, with a composite that also has some other fields. */
  static SegmentPlan of(FusedWeight weight, LeafReaderContext context, Set<String> alsoNeeded)
      throws IOException {
    SegmentPlan plan = new SegmentPlan(weight, context);
    Segment in = plan.segment;
    Source chosen = in == null ? null : in.catalog().best(weight.query.clauses, alsoNeeded);
    if (in != null && chosen != null) {
      plan.bind(chosen, in, !alsoNeeded.isEmpty() && chosen.holdsEveryDoc());
      plan.source = plan.holdsEveryHit ? chosen : null;
    }
    return plan;
  }

  /** Plans a segment with a file that has a field's places. It may lack the hits that have none. */
  static SegmentPlan near(FusedWeight weight, LeafReaderContext context, String place)
      throws IOException {
    SegmentPlan plan = new SegmentPlan(weight, context);
    Segment in = plan.segment;
    plan.source = in == null ? null : in.catalog().places.best(weight.query.clauses, place, in);
    if (in != null && plan.source != null) {
      plan.bind(plan.source, in, plan.source.file().getDocCount() == plan.reader.maxDoc());
    }
    return plan;
  }

  private void bind(Source chosen, Segment in, boolean holdsEveryDoc) throws IOException {
    holdsEveryHit = holdsEveryDoc;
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

    if (matchesNone || (parts.isEmpty() && !holdsEveryDoc)) {
      report().runsAsStock(matchesNone ? "no doc can match" : "every doc matches");
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean isServed(Attribute attribute, int among) {
    return parts.subList(0, among).stream().anyMatch(part -> part.attribute == attribute);
  }

  boolean matchesNone() {
    return matchesNone;
  }

  boolean holdsEveryHit() {
    return holdsEveryHit;
  }

  /** Whether every hit has a value in a field, as the composite has it. */
  boolean requires(String field) {
    return parts.stream()
        .anyMatch(
            part ->
                part.attribute != null
                    && !part.clause.negated()
                    && part.clause.field().equals(field));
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

  /** Whether the clauses that the composite leaves can check single docs. */
  boolean restChecksCheaply() {
    return parts.stream()
        .allMatch(
            part ->
                part.attribute != null
                    || part.clause.check() != null
                    || part.clause.stock() instanceof TermQuery);
  }

  /**
   * Returns about how many docs meet the clauses that the composite serves, if those are
   * independent.
   */
  double expectedHits() throws IOException {
    double hits = reader.maxDoc();
    for (Part part : parts) {
      double share =
          part.attribute == null ? 1 : Math.min(1, (double) part.docs() / reader.maxDoc());
      hits *= part.attribute != null && part.clause.negated() ? 1 - share : share;
    }
    return Math.max(1, hits);
  }

  /** Whether a required clause is seen to have no docs, before any clause is estimated. */
  boolean lacksAClause() throws IOException {
    for (Part part : parts) {
      if (!part.clause.negated() && part.own() == null) {
        return true;
      }
    }
    return false;
  }

  void reportUnserved() throws IOException {
    report().runsAsStock(null);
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
        report().runsAsStock("one clause is left, and its own field has the count");
        return parts.getFirst().clause.negated() ? reader.maxDoc() - own : own;
      }
    }
    if (weight.query.role != Role.ALONE) {
      return -1;
    }
    if (source == null || segment == null) {
      return Segment.hidesDocs(reader) ? -1 : weight.stockCount(context);
    }
    Frontier frontier =
        walksEveryClause() && source.hasOnePointPerDoc()
            ? liveFrontier(Costs.COUNTING, () -> allowance(Long.MAX_VALUE, false))
            : null;
    if (frontier == null) {
      return -1;
    }
    reportWalk("counts", frontier);
    return (int) frontier.count(deletions(), Long.MAX_VALUE) + liveMatchesApart().length;
  }

  /**
   * Returns the frontier of a walk that has to know the deleted points, or null if collecting is
   * cheaper.
   */
  @Nullable Frontier liveFrontier(Frontier.Prices prices, Allowance allowance) throws IOException {
    Frontier frontier = frontier(prices, allowance);
    Deletions deletions = frontier == null ? null : deletions();
    return frontier == null
            || deletions == null
            || frontier.affords(deletions, (allowance.get() - frontier.price()) / Costs.LIVE_CHECK)
        ? frontier
        : null;
  }

  /** Returns the dead points of the composite, or null if every doc is live. */
  @Nullable Deletions deletions() {
    return segment != null && source != null && Segment.hidesDocs(reader)
        ? segment.notes().deletionsIn(source.file())
        : null;
  }

  /**
   * Returns the docs that meet the clauses that the composite serves, or null if stock's way is
   * cheaper.
   *
   * @param outside the docs of the rarest clause beside the fused query
   */
  @Nullable HitStream walk(long outside, boolean mayStopEarly) throws IOException {
    if (source == null) {
      return null;
    }
    Frontier frontier = frontier(Costs.COLLECTING, () -> allowance(outside, mayStopEarly));
    if (frontier == null) {
      return null;
    }
    reportWalk("collects", frontier);
    Hits hits = frontier.collect();
    if (source.apartCount() > 0) {
      hits.add(matchesApart(source));
    }
    return hits.finish();
  }

  /** Returns about what stock's way costs for the clauses that the composite serves. */
  double allowance(long outside, boolean mayStopEarly) throws IOException {
    if (tooDear || source == null) {
      return 0;
    }
    return Costs.allowed(
        weight.searcher,
        Costs.allowance(parts, reader, outside, Math.min(outside, lead()), mayStopEarly)
            - Costs.checkingApart(parts, source.apartCount(), reader));
  }

  /** Walks the directory. Returns null if the search would cost more than is allowed. */
  @Nullable Frontier frontier(Frontier.Prices prices, Allowance allowance) throws IOException {
    double limit = allowance.get();
    if (limit >= Costs.LEAST_WALK && source != null && segment != null) {
      Frontier frontier = Frontier.of(segment.open(source), box(source, segment), prices, limit);
      double price = frontier.price();
      if (price <= limit
          && (price < Costs.WORTH_ASKING || !findsCached() || price <= allowance.get())) {
        return frontier;
      }
    }
    decline();
    return null;
  }

  /** Whether the query cache has a clause that was priced as if it did not. */
  private boolean findsCached() throws IOException {
    boolean found = false;
    for (Part part : parts) {
      found |= part.attribute != null && part.askCache();
    }
    return found;
  }

  /** Notes that a walk would be slower. */
  void decline() throws IOException {
    tooDear = true;
    report().runsAsStock("the fields' own structures are quicker");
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
  private DocIdSetIterator matchesApart(Source walked) throws IOException {
    return intersection().ofServed(walked.apart(), walked.apartCount());
  }

  /** Returns the live docs of {@link #matchesApart}. */
  int[] liveMatchesApart() throws IOException {
    if (source == null || source.apartCount() == 0) {
      return IntsRef.EMPTY_INTS;
    }
    DocIdSetIterator apart = matchesApart(source);
    Bits live = reader.getLiveDocs();
    IntStream.Builder docs = IntStream.builder();
    while (apart.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      if (live == null || live.get(apart.docID())) {
        docs.add(apart.docID());
      }
    }
    return docs.build().toArray();
  }

  /** Returns the hits, given what {@link #walk} returned. The result may wrap two phases. */
  DocIdSetIterator intersect(@Nullable HitStream walked, long outside) throws IOException {
    return walked == null
        ? intersection().ofAll(outside)
        : intersection().ofUnserved(walked.iterator(), outside);
  }

  private PartIntersection intersection() throws IOException {
    return new PartIntersection(parts, lead(), reader.maxDoc());
  }

  void reportWalk(String job, Frontier frontier) throws IOException {
    weight.stock.reportUse();
    if (source != null) {
      report().walks(source, job, frontier);
    }
  }

  private PlanReport report() {
    return new PlanReport(weight, context, segment);
  }
}
