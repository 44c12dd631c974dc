package org.bangfile.solr.internal.filter;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.apache.lucene.search.Query;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.StrUtils;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.QParser;
import org.apache.solr.search.QParserPlugin;
import org.apache.solr.search.QueryUtils;
import org.apache.solr.search.SyntaxError;
import org.apache.solr.search.vector.KnnQParser;
import org.apache.solr.search.vector.KnnQParserPlugin;
import org.apache.solr.search.vector.VectorSimilarityQParser;
import org.apache.solr.search.vector.VectorSimilarityQParserPlugin;
import org.jspecify.annotations.Nullable;

/** Solr's parsers of vector queries, whose filters are evaluated while they parse. */
public final class VectorParsers {
  /** The names of those that are replaced. */
  public static final List<String> NAMES =
      List.of(KnnQParserPlugin.NAME, VectorSimilarityQParserPlugin.NAME);

  private VectorParsers() {}

  /** Returns each by its name, given what makes a request's fuser unless it is left to Solr. */
  public static Map<String, QParserPlugin> of(Function<SolrQueryRequest, @Nullable Fuser> fusers) {
    return Map.of(
        KnnQParserPlugin.NAME,
        new Nearest(fusers),
        VectorSimilarityQParserPlugin.NAME,
        new Similar(fusers));
  }

  /** Returns null where Solr has no filter, or an error to report. */
  private static @Nullable List<Query> filtersOf(QParser parser, boolean isWholeQuery)
      throws SyntaxError {
    SolrParams options = parser.getLocalParams();
    String[] own = options.getParams("preFilter");
    List<String> included = tags(options, "includeTags");
    List<String> excluded = tags(options, "excludeTags");
    List<Query> filters = new ArrayList<>();
    if (own != null && included.isEmpty() && excluded.isEmpty()) {
      for (String text : own) {
        QParser filter = parser.subQuery(text, null);
        filter.setIsFilter(true);
        filters.add(filter.getQuery());
      }
    } else if (own == null && isWholeQuery) {
      // Parsing the filters also registers their tags.
      List<Query> all = QueryUtils.parseFilterQueries(parser.getReq());
      filters.addAll(
          included.isEmpty() ? all : QueryUtils.getTaggedQueries(parser.getReq(), included));
      filters.removeAll(QueryUtils.getTaggedQueries(parser.getReq(), excluded));
    }
    filters.removeIf(Objects::isNull);
    return filters.isEmpty() ? null : filters;
  }

  private static List<String> tags(SolrParams options, String name) {
    String[] values = options.getParams(name);
    return values == null
        ? List.of()
        : Arrays.stream(values).flatMap(value -> StrUtils.splitSmart(value, ',').stream()).toList();
  }

  private static @Nullable Query filter(
      QParser parser, boolean isWholeQuery, @Nullable Fuser fuser, Stock stock) throws SyntaxError {
    List<Query> filters = fuser == null ? null : filtersOf(parser, isWholeQuery);
    if (fuser == null || filters == null) {
      return stock.filter();
    }
    try {
      List<Query> fused =
          new Domain(fuser, "preFilter", fuser.classify(filters)).filtersBeside(null);
      return parser.getReq().getSearcher().getProcessedFilter(fused).filter;
    } catch (IOException e) {
      throw new SolrException(SolrException.ErrorCode.SERVER_ERROR, e);
    }
  }

  private interface Stock {
    @Nullable Query filter() throws SyntaxError;
  }

  private static final class Nearest extends KnnQParserPlugin {
    private final Function<SolrQueryRequest, @Nullable Fuser> fusers;

    Nearest(Function<SolrQueryRequest, @Nullable Fuser> fusers) {
      this.fusers = fusers;
    }

    @Override
    public QParser createParser(
        String text, SolrParams local, SolrParams all, SolrQueryRequest request) {
      return new KnnQParser(text, local, all, request) {
        @Override
        protected @Nullable Query getFilterQuery() throws SyntaxError {
          return filter(
              this, !isFilter() && recurseCount == 0, fusers.apply(request), super::getFilterQuery);
        }
      };
    }
  }

  private static final class Similar extends VectorSimilarityQParserPlugin {
    private final Function<SolrQueryRequest, @Nullable Fuser> fusers;

    Similar(Function<SolrQueryRequest, @Nullable Fuser> fusers) {
      this.fusers = fusers;
    }

    @Override
    public QParser createParser(
        String text, SolrParams local, SolrParams all, SolrQueryRequest request) {
      return new VectorSimilarityQParser(text, local, all, request) {
        @Override
        protected @Nullable Query getFilterQuery() throws SyntaxError {
          return filter(
              this, !isFilter() && recurseCount == 0, fusers.apply(request), super::getFilterQuery);
        }
      };
    }
  }
}
