package org.bangfile.lucene.internal.walk;

import java.io.IOException;
import org.bangfile.lucene.internal.format.Page;
import org.bangfile.lucene.internal.format.ReadAhead;
import org.bangfile.lucene.internal.read.BangPointValues;
import org.jspecify.annotations.Nullable;

/** Announces the buckets that a walk is about to scan, and maybe their docs. */
final class Announcer {
  private final ReadAhead buckets;
  private final @Nullable ReadAhead docs;

  Announcer(BangPointValues values, boolean withDocs) throws IOException {
    buckets = values.bucketsAhead();
    docs = withDocs ? values.docsAhead() : null;
  }

  void add(Page page, int entry) throws IOException {
    buckets.add(page.target(entry));
    if (docs != null) {
      docs.add(page.docsOffset(entry));
    }
  }

  void flush() throws IOException {
    buckets.flush();
    if (docs != null) {
      docs.flush();
    }
  }
}
