package org.bangfile.solr;

import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.solr.search.QueryLimit;
import org.apache.solr.util.TestInjection;

/** Sees each directory page that a walk enters, since the walk asks Solr's limits there. */
final class Walks implements QueryLimit {
  private final AtomicInteger pages = new AtomicInteger();
  private final Runnable atEachPage;

  private Walks(Runnable atEachPage) {
    this.atEachPage = atEachPage;
  }

  static int pagesEnteredBy(Callable<?> search) throws Exception {
    return pagesEnteredBy(search, () -> {});
  }

  static int pagesEnteredBy(Callable<?> search, Runnable atEachPage) throws Exception {
    Walks walks = new Walks(atEachPage);
    TestInjection.queryTimeout = walks;
    try {
      search.call();
    } finally {
      TestInjection.queryTimeout = null;
    }
    return walks.pages.get();
  }

  @Override
  public boolean shouldExit() {
    if (StackWalker.getInstance()
        .walk(frames -> frames.anyMatch(frame -> frame.getMethodName().equals("checkDeadline")))) {
      pages.incrementAndGet();
      atEachPage.run();
    }
    return false;
  }

  @Override
  public Object currentValue() {
    return pages.get();
  }
}
