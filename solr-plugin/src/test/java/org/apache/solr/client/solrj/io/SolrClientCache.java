package org.apache.solr.client.solrj.io;

import java.io.Closeable;
import org.apache.solr.client.solrj.impl.HttpSolrClientBase;

/**
 * Stands in for the class of solr-solrj-streaming 10.0.0, which every node creates as it starts.
 * Only streaming expressions and joins across collections use it, and no test does.
 */
public final class SolrClientCache implements Closeable {
  public SolrClientCache(HttpSolrClientBase unused) {}

  public void setDefaultZKHost(String unused) {}

  @Override
  public void close() {}
}
