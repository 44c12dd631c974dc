package org.bangfile.solr;

import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.Query;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.LuceneQParser;
import org.apache.solr.search.QParser;
import org.apache.solr.search.QParserPlugin;
import org.apache.solr.search.SyntaxError;
import org.bangfile.lucene.BangQueries;
import org.jspecify.annotations.Nullable;

/** The standard query syntax, with ranges fused and boxes on the fast path. */
public final class BangQParserPlugin extends QParserPlugin {
  @Override
  public QParser createParser(
      String text, SolrParams localParams, SolrParams params, SolrQueryRequest request) {
    return new LuceneQParser(text, localParams, params, request) {
      @Override
      public @Nullable Query parse() throws SyntaxError {
        if (text == null || text.isBlank()) {
          throw new SyntaxError("{!bang} needs a query, such as price:[10 TO 20] AND rating:4");
        }
        Query stock = super.parse();
        // There is none if the text has only stop words.
        return stock == null ? null : accelerate(stock);
      }
    };
  }

  /** Solr has to see that a query only prohibits, to take it for "all the rest". */
  private static Query accelerate(Query query) {
    if (!(query instanceof BooleanQuery bool)
        || !bool.clauses().stream().allMatch(BooleanClause::isProhibited)) {
      return BangQueries.accelerate(query);
    }
    BooleanQuery.Builder negative = new BooleanQuery.Builder();
    bool.forEach(clause -> negative.add(BangQueries.accelerate(clause.query()), clause.occur()));
    return negative.build();
  }
}
