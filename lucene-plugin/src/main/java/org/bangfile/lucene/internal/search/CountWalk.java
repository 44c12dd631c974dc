package org.bangfile.lucene.internal.search;

import java.io.IOException;
import org.apache.lucene.index.PointValues;
import org.bangfile.lucene.internal.format.Page;
import org.bangfile.lucene.internal.read.BangPointValues;

/** Counts the points in a box: it adds up the entries inside, and scans only the rim. */
final class CountWalk extends BoxWalk {
  long points;

  CountWalk(BangPointValues values, PointValues watched) {
    super(values, watched);
  }

  @Override
  void inside(Page page, int from, int to) throws IOException {
    points += page.points(from, to);
  }

  @Override
  void rim(KeyBox box, Page page, int entry, int cut) throws IOException {
    points += buckets().scan(box, page, entry, cut);
  }
}
