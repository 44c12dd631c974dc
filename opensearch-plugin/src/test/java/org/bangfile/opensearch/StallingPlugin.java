package org.bangfile.opensearch;

import org.opensearch.index.IndexModule;
import org.opensearch.index.shard.SearchOperationListener;
import org.opensearch.plugins.Plugin;
import org.opensearch.search.internal.SearchContext;

/** Lets a test act in the middle of a walk of the index "stalling", at each page that it enters. */
public final class StallingPlugin extends Plugin {
  static volatile Runnable atEachPage = () -> {};

  @Override
  public void onIndexModule(IndexModule index) {
    if (index.getIndex().getName().equals("stalling")) {
      index.addSearchOperationListener(
          new SearchOperationListener() {
            @Override
            public void onPreQueryPhase(SearchContext search) {
              search.searcher().addQueryCancellation(StallingPlugin::atEachCheck);
            }
          });
    }
  }

  private static void atEachCheck() {
    if (StackWalker.getInstance()
        .walk(frames -> frames.anyMatch(f -> f.getMethodName().equals("checkDeadline")))) {
      atEachPage.run();
    }
  }
}
