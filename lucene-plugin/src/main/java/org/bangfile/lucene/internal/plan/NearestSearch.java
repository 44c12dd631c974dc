package org.bangfile.lucene.internal.plan;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.FieldDoc;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.FixedBitSet;
import org.bangfile.lucene.internal.format.FieldMeta;
import org.bangfile.lucene.internal.shape.Haversine;
import org.bangfile.lucene.internal.shape.Plane;
import org.bangfile.lucene.internal.walk.KeyBox;
import org.bangfile.lucene.internal.walk.NearestWalk;
import org.bangfile.lucene.internal.walk.PlaceColumns;
import org.bangfile.lucene.internal.walk.TopHits;
import org.bangfile.lucene.internal.walk.TreeNearest;
import org.bangfile.lucene.internal.walk.WatchedFile;
import org.jspecify.annotations.Nullable;

/** A search for the docs nearest to a place, from a field's points alone. */
public final class NearestSearch {
  private final IndexSearcher searcher;
  private final String field;
  private final Haversine center;
  private final Query filter;
  private final Conjunction.Lazy conjunction;
  private final TopHits hits;
  private @Nullable Weight weight;

  /** Plans a search for so many of a filter's hits. */
  public NearestSearch(
      Planner planner,
      IndexSearcher searcher,
      String field,
      Haversine center,
      int wanted,
      Query filter) {
    this.searcher = searcher;
    this.field = field;
    this.center = center;
    this.filter = filter;
    conjunction = new Conjunction.Lazy(filter, planner.membersAnd(field), searcher);
    hits = new TopHits(wanted, false, TopHits.Window.ALL);
  }

  /** Returns the hits in order, each with its distance in meters. */
  public FieldDoc[] run() throws IOException {
    for (LeafReaderContext leaf : searcher.getLeafContexts()) {
      PointValues values = leaf.reader().getPointValues(field);
      if (values != null) {
        if (!Area.holdsPlaces(values)) {
          throw new IllegalArgumentException(
              "field \"%s\" is no LatLonPoint: its points have %s dimensions of %s bytes"
                  .formatted(field, values.getNumDimensions(), values.getBytesPerDimension()));
        }
        hits.moveTo(leaf.docBase);
        search(leaf, values);
      }
    }
    FieldDoc[] nearest = new FieldDoc[hits.size()];
    for (int i = nearest.length - 1; i >= 0; i--) {
      Object[] meters = {NearestWalk.metersOf(hits.worstRank())};
      nearest[i] = new FieldDoc(hits.removeWorst(), Float.NaN, meters);
    }
    return nearest;
  }

  private void search(LeafReaderContext leaf, PointValues values) throws IOException {
    Bits accepted = leaf.reader().getLiveDocs();
    if (!(filter instanceof MatchAllDocsQuery)) {
      if (walkUnderTheFilter(leaf)) {
        return;
      }
      if (weight == null) {
        Query unscored = searcher.rewrite(new ConstantScoreQuery(filter));
        weight = searcher.createWeight(unscored, ScoreMode.COMPLETE_NO_SCORES, 1);
      }
      FixedBitSet listed = new WholeQuery(weight, leaf).list();
      if (listed.scanIsEmpty()) {
        return;
      }
      accepted = listed;
    }
    WatchedFile file = Wrappers.fileOf(leaf.reader(), field, values);
    boolean walks = file != null && file.hasOnePointPerDoc();
    if (file != null && walks) {
      FieldMeta meta = file.values().field();
      PlaceColumns columns = PlaceColumns.of(Plane.EARTH, 0, Arrays.asList(meta.codings()));
      walk(file, KeyBox.wholeOf(meta), columns, accepted);
    } else {
      TreeNearest.search(values, center, accepted, hits);
    }
    if (searcher instanceof WalkObserver observer) {
      observer.chose(leaf, filter, walks, "the field " + field + " finds the nearest");
    }
  }

  /** Returns false unless one file has the places and all that the filter asks. */
  private boolean walkUnderTheFilter(LeafReaderContext leaf) throws IOException {
    if (!conjunction.get().isWhole()) {
      return false;
    }
    SegmentPlan plan = SegmentPlan.near(conjunction.get().weight, leaf, field);
    if (plan.matchesNone()) {
      return true;
    }
    NumberAttribute place = Places.in(plan, field);
    Source source = plan.source;
    Segment segment = plan.segment;
    if (place == null
        || source == null
        || segment == null
        || source.apartCount() > 0
        || !plan.walksEveryClause()
        || place.refusal(Form.POINTS, segment) != null) {
      return false;
    }
    Bits live = leaf.reader().getLiveDocs();
    walk(segment.open(source), plan.box(source, segment), place.placeColumns(), live);
    if (searcher instanceof WalkObserver observer) {
      observer.chose(leaf, filter, true, source.name() + " finds the nearest");
    }
    return true;
  }

  private void walk(WatchedFile file, KeyBox box, PlaceColumns columns, @Nullable Bits accepted)
      throws IOException {
    new NearestWalk(file, box, center, columns, accepted, hits).run(Double.POSITIVE_INFINITY);
  }
}
