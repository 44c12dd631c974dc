package org.bangfile.solr;

import java.io.IOException;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.core.SolrCore;
import org.apache.solr.request.SolrRequestInfo;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.update.AddUpdateCommand;
import org.apache.solr.update.DirectUpdateHandler2;
import org.apache.solr.update.UpdateHandler;

/**
 * Solr's usual update handler, which also fills the composites. Unlike an update processor, it sees
 * the whole doc after every chain, and the docs of a recovery too.
 */
public final class BangUpdateHandler extends DirectUpdateHandler2 {
  /** Creates the handler of a new core. */
  public BangUpdateHandler(SolrCore core) {
    super(core);
  }

  /** Creates the handler of a reloaded core. */
  public BangUpdateHandler(SolrCore core, UpdateHandler previous) {
    super(core, previous);
  }

  @Override
  public int addDoc(AddUpdateCommand command) throws IOException {
    if (command.isInPlaceUpdate()) {
      return super.addDoc(command);
    }
    SolrInputDocument given = command.solrDoc;
    command.solrDoc = new WatchedDoc(given, command.getReq().getSchema());
    // Date math is read twice, and only a request makes NOW stand still.
    boolean outsideRequest = SolrRequestInfo.getRequestInfo() == null;
    if (outsideRequest) {
      SolrRequestInfo.setRequestInfo(
          new SolrRequestInfo(command.getReq(), new SolrQueryResponse()));
    }
    try {
      return super.addDoc(command);
    } finally {
      command.solrDoc = given;
      WatchedDoc.forget();
      if (outsideRequest) {
        SolrRequestInfo.clearRequestInfo();
      }
    }
  }
}
