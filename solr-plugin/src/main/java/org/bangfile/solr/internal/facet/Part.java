package org.bangfile.solr.internal.facet;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.search.Query;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.StrUtils;
import org.apache.solr.search.SyntaxError;
import org.bangfile.lucene.Aggregation;
import org.bangfile.lucene.Group;
import org.bangfile.solr.internal.filter.Domain;
import org.bangfile.solr.internal.filter.Plan;
import org.jspecify.annotations.Nullable;

/** One facet of a request, which walks its domain if it can. */
record Part(Domain domain, String name) {
  /** Answers a facet, or returns null if its domain turns out not to walk. */
  interface Walk<T> {
    @Nullable T run(Part part) throws Unserved, IOException, SyntaxError;
  }

  /** Takes the local parameters of a classic facet. */
  static Domain domainOf(Plan plan, @Nullable SolrParams options) {
    String tags = options == null ? null : options.get(CommonParams.EXCLUDE);
    return plan.without(tags == null ? List.of() : StrUtils.splitSmart(tags, ','));
  }

  /** Returns null, having noted why, if the facet is left to Solr. */
  <T> @Nullable T attempt(Walk<T> walk) throws IOException {
    try {
      return domain.isDirect(name) ? walk.run(this) : null;
    } catch (Unserved e) {
      domain.leave(name, e.reason);
    } catch (SyntaxError e) {
      domain.leave(name, "it has an error, which Solr reports");
    }
    return null;
  }

  @Nullable List<Group> aggregate(List<Query> more, Aggregation aggregation) throws IOException {
    return domain.aggregate(name, more, aggregation);
  }
}
