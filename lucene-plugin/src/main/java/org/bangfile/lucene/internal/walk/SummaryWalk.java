package org.bangfile.lucene.internal.walk;

import java.io.IOException;
import org.apache.lucene.index.QueryTimeout;
import org.bangfile.lucene.internal.format.Page;
import org.bangfile.lucene.internal.format.PageLayout;
import org.jspecify.annotations.Nullable;

/** Hands a {@link Summary} the live points of a box, each at the highest entry that it can take. */
final class SummaryWalk extends Walk {
  private final Summary summary;
  private final Deletions.@Nullable Cursor dead;
  private final @Nullable QueryTimeout timeout;
  private final BucketRows rows;
  private int visits;
  boolean timedOut;

  SummaryWalk(
      Frontier frontier,
      Summary summary,
      @Nullable Deletions deletions,
      @Nullable QueryTimeout timeout)
      throws IOException {
    super(frontier.file);
    this.summary = summary;
    dead = deletions == null ? null : deletions.cursor(file);
    this.timeout = timeout;
    rows = new BucketRows(buckets(), frontier.box);
  }

  private boolean goesOn() {
    if (++visits % PageLayout.MAX_ENTRIES == 0 && !timedOut) {
      file.checkDeadline();
      timedOut = timeout != null && timeout.shouldExit();
    }
    return !timedOut;
  }

  @Override
  void inside(Page page, int from, int to) throws IOException {
    for (int entry = from; entry < to && goesOn(); entry++) {
      if (takeWhole(page, entry)) {
        continue;
      }
      if (page.isPage(entry)) {
        Page child = page.child(entry);
        inside(child, 0, child.size());
      } else {
        buckets().open(page, entry);
        addRows(page, entry, (int) buckets().bucket.points());
      }
    }
  }

  private boolean takeWhole(Page page, int entry) throws IOException {
    if (!summary.takes(page, entry, true)) {
      return false;
    }
    int deleted = dead == null ? 0 : dead.count(page, entry, entry + 1);
    if (deleted > 0 && !summary.takes(page, entry, false)) {
      return false;
    }
    long live = page.points(entry, entry + 1) - deleted;
    if (live > 0) {
      summary.add(page, entry, live);
    }
    return true;
  }

  @Override
  void rim(KeyBox box, Page page, int entry, int cut) throws IOException {
    BucketScan scan = buckets();
    long matched = goesOn() ? scan.scan(box, page, entry, cut) : 0;
    if (matched > 0 && (matched < scan.bucket.points() || !takeWhole(page, entry))) {
      addRows(page, entry, (int) matched);
    }
  }

  private void addRows(Page page, int entry, int matched) throws IOException {
    rows.select(page, entry, matched);
    if (dead != null) {
      rows.drop(dead.mask(page, entry));
    }
    if (rows.count() > 0) {
      summary.add(rows);
    }
  }
}
