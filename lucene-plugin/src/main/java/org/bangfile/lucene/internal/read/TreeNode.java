package org.bangfile.lucene.internal.read;

import java.io.IOException;
import org.bangfile.lucene.internal.format.Page;
import org.jspecify.annotations.Nullable;

/**
 * A place in a {@link BangPointTree}: the entries {@code [from, to)} of a page. One entry is a
 * bucket; more are the page's node of this {@code index}. An estimate of a query's cost does little
 * but move among these, so both children come from one reading of the split.
 */
final class TreeNode {
  final Page page;
  final int index;
  final int from;
  final int to;
  final long points;
  final @Nullable TreeNode parent;
  final boolean first;

  /** The points of the page's entries before {@code from}. */
  private final long pointsBefore;

  /** Zero until a child is asked for. */
  private int split;

  private long firstPoints;

  private TreeNode(
      Page page,
      int index,
      int from,
      int to,
      long pointsBefore,
      long points,
      @Nullable TreeNode parent,
      boolean first) {
    this.page = page;
    this.index = index;
    this.from = from;
    this.to = to;
    this.pointsBefore = pointsBefore;
    this.points = points;
    this.parent = parent;
    this.first = first;
  }

  static TreeNode root(Page page) throws IOException {
    return top(page, null, false);
  }

  private static TreeNode top(Page page, @Nullable TreeNode parent, boolean first)
      throws IOException {
    return page.size() == 1 && page.isPage(0)
        ? top(page.child(0), parent, first)
        : new TreeNode(page, 0, 0, page.size(), 0, page.points(0, page.size()), parent, first);
  }

  boolean isBucket() {
    return to - from == 1;
  }

  TreeNode child(boolean firstChild) throws IOException {
    if (split == 0) {
      int found = page.nodeSplit(index, from, to);
      firstPoints = page.points(0, found) - pointsBefore;
      split = found;
    }
    int start = firstChild ? from : split;
    int end = firstChild ? split : to;
    if (end - start == 1 && page.isPage(start)) {
      return top(page.child(start), this, firstChild);
    }
    return firstChild
        ? new TreeNode(page, index + 1, start, end, pointsBefore, firstPoints, this, true)
        : new TreeNode(
            page,
            index + split - from,
            start,
            end,
            pointsBefore + firstPoints,
            points - firstPoints,
            this,
            false);
  }
}
