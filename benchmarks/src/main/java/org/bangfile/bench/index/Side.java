package org.bangfile.bench.index;

import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.Query;
import org.bangfile.lucene.BangCodec;
import org.bangfile.lucene.BangQueries;
import org.bangfile.lucene.Composite;

/** The two sides of the comparison. They differ in what is here, and in a composite. */
public enum Side {
  /** The baseline: Lucene's default codec and queries. */
  BKD,
  /** The candidate. */
  BANG;

  public IndexWriterConfig newConfig() {
    IndexWriterConfig config = new IndexWriterConfig();
    return this == BANG ? config.setCodec(BangCodec.create()) : config;
  }

  public Query accelerate(Query query, Composite... composites) {
    return this == BANG ? BangQueries.accelerate(query, composites) : query;
  }
}
