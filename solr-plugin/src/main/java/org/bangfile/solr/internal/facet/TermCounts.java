package org.bangfile.solr.internal.facet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Date;
import java.util.List;
import java.util.function.Predicate;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.CharsRefBuilder;
import org.apache.lucene.util.StringHelper;
import org.apache.solr.common.params.FacetParams;
import org.apache.solr.common.params.GroupParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.schema.StrField;
import org.bangfile.lucene.Aggregation;
import org.bangfile.lucene.Group;
import org.jspecify.annotations.Nullable;

/** Lists the counts of a {@code facet.field} as Solr does. */
final class TermCounts {
  /** With any of these, Solr counts in another way. */
  private static final List<String> SPECIAL =
      List.of(
          FacetParams.FACET_METHOD,
          FacetParams.FACET_EXISTS,
          FacetParams.FACET_ZEROS,
          GroupParams.GROUP_FACET);

  private final Column column;
  private final SolrParams params;
  private final @Nullable Predicate<BytesRef> filter;
  private final @Nullable String prefix;
  private final int limit;
  private final int offset;
  private final int least;
  private final boolean missing;
  private final NamedList<Integer> counts = new NamedList<>();
  private int skipped;

  TermCounts(Column column, SolrParams params, @Nullable Predicate<BytesRef> filter) {
    this.column = column;
    this.params = params;
    this.filter = filter;
    prefix = params.getFieldParam(column.name(), FacetParams.FACET_PREFIX);
    limit = params.getFieldInt(column.name(), FacetParams.FACET_LIMIT, 100);
    offset = params.getFieldInt(column.name(), FacetParams.FACET_OFFSET, 0);
    least = params.getFieldInt(column.name(), FacetParams.FACET_MINCOUNT, 0);
    missing = params.getFieldBool(column.name(), FacetParams.FACET_MISSING, false);
  }

  /** Returns null if the domain cannot walk. */
  @Nullable NamedList<Integer> walk(Part part) throws Unserved, IOException {
    for (String name : SPECIAL) {
      Unserved.when(params.getFieldParam(column.name(), name) != null, "it has " + name);
    }
    Unserved.when(limit == 0 || offset < 0, "it lists no terms");
    Unserved.when(
        missing && column.field().multiValued(),
        "it counts the docs that lack a multivalued field");
    Unserved.when(
        (prefix != null || filter != null) && !(column.field().getType() instanceof StrField),
        "it picks among values that are no strings");
    column.distinct();
    Aggregation terms = Aggregation.terms(column.name());
    List<Group> all = part.aggregate(List.of(), Aggregation.all().withGroups(terms));
    if (all == null) {
      return null;
    }
    List<Group> groups = all.getFirst().groups(terms);
    String sort =
        params.getFieldParam(
            column.name(),
            FacetParams.FACET_SORT,
            limit > 0 ? FacetParams.FACET_SORT_COUNT : FacetParams.FACET_SORT_INDEX);
    list(
        groups,
        sort.equals(FacetParams.FACET_SORT_COUNT)
            || sort.equals(FacetParams.FACET_SORT_COUNT_LEGACY));
    if (missing) {
      counts.add(null, (int) (Cells.docsIn(all) - Cells.docsIn(groups)));
    }
    return counts;
  }

  private void list(List<Group> groups, boolean byCount) throws IOException {
    boolean zeros = least <= 0 && column.isText();
    if (byCount || !zeros) {
      List<Group> ordered = new ArrayList<>(groups);
      if (byCount) {
        ordered.sort(Comparator.comparingLong(Group::docCount).reversed());
      }
      for (int i = 0; i < ordered.size() && !isFull(); i++) {
        offer(ordered.get(i));
      }
    }
    if (zeros && !isFull()) {
      // Terms without hits follow the others, or stand between them.
      TermsEnum terms = column.terms().termsEnum();
      int next = 0;
      for (BytesRef term = terms.next(); term != null && !isFull(); term = terms.next()) {
        Group group =
            next < groups.size() && groups.get(next).term().equals(term)
                ? groups.get(next++)
                : null;
        if (group == null || !byCount) {
          offer(term, group == null ? 0 : group.docCount());
        }
      }
    }
  }

  private boolean isFull() {
    return counts.size() == limit;
  }

  private void offer(Group group) {
    if (column.isText()) {
      offer(group.term(), group.docCount());
    } else {
      Object value = column.toObject(group.longKey());
      offer(
          value instanceof Date date ? date.toInstant().toString() : value.toString(),
          group.docCount());
    }
  }

  private void offer(BytesRef term, long count) {
    if ((prefix == null || StringHelper.startsWith(term, new BytesRef(prefix)))
        && (filter == null || filter.test(term))) {
      offer(
          column.field().getType().indexedToReadable(term, new CharsRefBuilder()).toString(),
          count);
    }
  }

  private void offer(String label, long count) {
    if (count >= least && skipped++ >= offset) {
      counts.add(label, (int) count);
    }
  }
}
