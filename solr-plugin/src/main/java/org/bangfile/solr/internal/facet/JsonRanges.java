package org.bangfile.solr.internal.facet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.common.util.SimpleOrderedMap;
import org.apache.solr.search.facet.FacetContext;
import org.apache.solr.search.facet.FacetRange;
import org.bangfile.lucene.Aggregation;
import org.bangfile.lucene.Group;
import org.bangfile.lucene.internal.server.Hidden;
import org.jspecify.annotations.Nullable;

/** A JSON facet of the type {@code range}. Solr's own processor works out its ranges. */
final class JsonRanges implements JsonNodes.Node {
  private final JsonBucket contents;
  private final Cells cells;
  private final Aggregation aggregation;

  /** Those of the buckets, then those of before, after and between. */
  private final List<Object> labels = new ArrayList<>();

  private final int buckets;
  private final long least;
  private final @Nullable Object actualEnd;

  JsonRanges(JsonNodes nodes, FacetRange facet, JsonBucket contents) throws Unserved, IOException {
    this.contents = contents;
    Column column =
        Column.ofNumbers(nodes.request().getSearcher(), Hidden.get(facet, "field", String.class));
    FacetContext context = new FacetContext();
    Hidden.set(context, "searcher", column.searcher());
    Hidden.set(context, "flags", nodes.isShard() ? FacetContext.IS_SHARD : 0);
    Object processor = facet.createFacetProcessor(context);
    Hidden.call(processor, "createRangeList");
    List<?> own = Hidden.get(processor, "rangeList", List.class);
    List<?> others = Hidden.get(processor, "otherList", List.class);
    List<Span> spans = new ArrayList<>();
    for (Object range : Stream.concat(own.stream(), others.stream()).toList()) {
      labels.add(Hidden.get(range, "label", Object.class));
      spans.add(
          Span.of(
              column,
              Hidden.find(range, "low", Object.class),
              Hidden.get(range, "includeLower", Boolean.class),
              Hidden.find(range, "high", Object.class),
              Hidden.get(range, "includeUpper", Boolean.class)));
    }
    buckets = own.size();
    least = Hidden.get(processor, "effectiveMincount", Long.class);
    actualEnd = Hidden.find(processor, "actual_end", Object.class);
    cells = new Cells(column, spans);
    aggregation = contents.addTo(cells.aggregation());
  }

  @Override
  public Aggregation aggregation() {
    return aggregation;
  }

  @Override
  public long groups() {
    return cells.size() * contents.groups();
  }

  @Override
  public NamedList<Object> answer(List<Group> found) {
    List<List<Group>> bySpan = cells.bySpan(found);
    NamedList<Object> answer = new SimpleOrderedMap<>();
    answer.add(
        "buckets",
        IntStream.range(0, buckets)
            .filter(i -> Cells.docsIn(bySpan.get(i)) >= least)
            .mapToObj(i -> contents.fill(labels.get(i), bySpan.get(i)))
            .toList());
    for (int i = buckets; i < labels.size(); i++) {
      answer.add(labels.get(i).toString(), contents.fill(null, bySpan.get(i)));
    }
    if (actualEnd != null) {
      answer.add(
          "_actual_end",
          actualEnd instanceof Date date ? date.toInstant().toString() : actualEnd.toString());
    }
    return answer;
  }
}
