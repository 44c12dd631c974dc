package org.bangfile.solr;

import java.io.IOException;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrException.ErrorCode;
import org.apache.solr.core.SolrCore;
import org.apache.solr.handler.component.QueryComponent;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.search.SyntaxError;
import org.apache.solr.util.plugin.SolrCoreAware;

/**
 * Solr's query component, which also fuses the {@code fq} of a request unless {@code bang=false}.
 */
public final class BangQueryComponent extends QueryComponent implements SolrCoreAware {
  @Override
  public void inform(SolrCore core) {
    if (!COMPONENT_NAME.equals(getName())) {
      throw new SolrException(
          ErrorCode.SERVER_ERROR,
          "BangQueryComponent replaces Solr's own, so it needs name=\"query\", not " + getName());
    }
  }

  @Override
  public void prepare(ResponseBuilder response) throws IOException {
    super.prepare(response);
    if (response.getFilters() != null && response.req.getParams().getBool("bang", true)) {
      try {
        response.setFilters(new Filters(response.req).fuse(response.getFilters()));
      } catch (SyntaxError e) {
        throw new SolrException(ErrorCode.BAD_REQUEST, e);
      }
    }
  }
}
