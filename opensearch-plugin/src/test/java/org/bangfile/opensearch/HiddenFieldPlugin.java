package org.bangfile.opensearch;

import org.bangfile.lucene.Composite;
import org.opensearch.core.index.shard.ShardId;
import org.opensearch.index.IndexModule;
import org.opensearch.index.engine.Engine;
import org.opensearch.index.mapper.ParseContext;
import org.opensearch.index.shard.IndexingOperationListener;
import org.opensearch.plugins.Plugin;

/** While it is told to, adds the field that held a composite of "a" and "b" in format 1. */
public final class HiddenFieldPlugin extends Plugin {
  private static final Composite OLD =
      Composite.named("_bang.x.fe2").addInt("a").addInt("b").build();

  static volatile boolean adds;

  @Override
  public void onIndexModule(IndexModule index) {
    index.addIndexOperationListener(
        new IndexingOperationListener() {
          @Override
          public Engine.Index preIndex(ShardId shard, Engine.Index operation) {
            if (adds) {
              ParseContext.Document doc = operation.parsedDoc().rootDoc();
              OLD.fieldsFor(doc).forEach(doc::add);
            }
            return operation;
          }
        });
  }
}
