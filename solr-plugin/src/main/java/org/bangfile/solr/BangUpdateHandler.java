package org.bangfile.solr;

import org.apache.solr.core.SolrCore;
import org.apache.solr.update.DirectUpdateHandler2;
import org.apache.solr.update.UpdateHandler;

/** Solr's usual update handler, for the configurations that name it. Composites do not need it. */
public final class BangUpdateHandler extends DirectUpdateHandler2 {
  /** Creates the handler of a new core. */
  public BangUpdateHandler(SolrCore core) {
    super(core);
  }

  /** Creates the handler of a reloaded core. */
  public BangUpdateHandler(SolrCore core, UpdateHandler previous) {
    super(core, previous);
  }
}
