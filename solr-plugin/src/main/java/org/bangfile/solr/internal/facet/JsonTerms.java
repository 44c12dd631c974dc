package org.bangfile.solr.internal.facet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.common.util.SimpleOrderedMap;
import org.apache.solr.search.facet.FacetField;
import org.apache.solr.search.facet.FacetRequest;
import org.bangfile.lucene.Aggregation;
import org.bangfile.lucene.Group;
import org.bangfile.lucene.internal.server.Hidden;
import org.jspecify.annotations.Nullable;

/** A JSON facet of the type {@code terms}. */
final class JsonTerms implements JsonNodes.Node {
  private final Column column;
  private final JsonBucket contents;
  private final Aggregation aggregation;
  private final long groups;
  private final boolean isShard;
  private final boolean countsBuckets;
  private final long offset;
  private final long limit;
  private final long least;
  private final boolean descends;

  /** What buckets are sorted by, or null for their values. */
  private final @Nullable ToDoubleFunction<List<Group>> measure;

  JsonTerms(JsonNodes nodes, FacetField facet, JsonBucket contents) throws Unserved, IOException {
    this.contents = contents;
    isShard = nodes.isShard();
    column = Column.of(nodes.request().getSearcher(), Hidden.get(facet, "field", String.class));
    groups = column.distinct() * contents.groups();
    aggregation = contents.addTo(Aggregation.terms(column.name()));
    countsBuckets = Hidden.get(facet, "numBuckets", Boolean.class);
    offset = Hidden.get(facet, "offset", Long.class);
    least = Hidden.get(facet, "mincount", Long.class);
    Unserved.when(
        least < 1
            || offset < 0
            || (isShard && countsBuckets)
            || Hidden.get(facet, "missing", Boolean.class)
            || Hidden.get(facet, "allBuckets", Boolean.class)
            || Hidden.find(facet, "prefix", String.class) != null
            || Hidden.find(facet, "prelim_sort", Object.class) != null
            || Hidden.find(facet, "method", Object.class) != FacetField.FacetMethod.SMART,
        "it has mincount 0, missing, allBuckets, prefix, prelim_sort or method, or numBuckets on a"
            + " shard");
    FacetRequest.FacetSort sort = Hidden.get(facet, "sort", FacetRequest.FacetSort.class);
    String by = Hidden.get(sort, "sortVariable", String.class);
    descends =
        Hidden.get(sort, "sortDirection", FacetRequest.SortDirection.class)
            == FacetRequest.SortDirection.desc;
    measure =
        by.equals("index")
            ? null
            : by.equals("count") ? some -> (double) Cells.docsIn(some) : contents.measure(by);
    limit = limitOf(facet);
  }

  /** A shard lists more buckets than are wanted. */
  private long limitOf(FacetField facet) throws Unserved {
    long wanted = Hidden.get(facet, "limit", Long.class);
    int more = Hidden.get(facet, "overrequest", Integer.class);
    Unserved.when(more < -1, "its overrequest is negative");
    if (wanted < 0 || wanted > Integer.MAX_VALUE) {
      return Integer.MAX_VALUE;
    }
    if (!isShard || more >= 0) {
      return wanted + (isShard ? more : 0);
    }
    return measure != null && offset < 10 ? (long) ((double) wanted * 1.1 + 4) : wanted;
  }

  @Override
  public Aggregation aggregation() {
    return aggregation;
  }

  @Override
  public long groups() {
    return groups;
  }

  @Override
  public NamedList<Object> answer(List<Group> found) {
    Map<Group, List<Group>> byValue =
        new TreeMap<>(
            column.isText()
                ? Comparator.comparing(Group::term)
                : Comparator.comparingLong(Group::longKey));
    found.forEach(group -> byValue.computeIfAbsent(group, unused -> new ArrayList<>()).add(group));
    List<List<Group>> buckets = new ArrayList<>(byValue.values());
    buckets.removeIf(bucket -> !isShard && Cells.docsIn(bucket) < least);
    if (measure != null) {
      Comparator<List<Group>> rising = Comparator.comparingDouble(measure);
      buckets.sort(descends ? rising.reversed() : rising);
    } else if (descends) {
      Collections.reverse(buckets);
    }
    NamedList<Object> answer = new SimpleOrderedMap<>();
    if (countsBuckets) {
      answer.add("numBuckets", (long) byValue.size());
    }
    long end = limit == 0 ? 0 : offset + limit;
    answer.add(
        "buckets",
        buckets.stream()
            .limit(end)
            .skip(isShard ? 0 : offset)
            .map(bucket -> contents.fill(valueOf(bucket.getFirst()), bucket))
            .toList());
    if (isShard && end > 0 && buckets.size() > end) {
      answer.add("more", true);
    }
    return answer;
  }

  private Object valueOf(Group group) {
    return column.isText()
        ? column.field().getType().toObject(column.field(), group.term())
        : column.toObject(group.longKey());
  }
}
