package org.bangfile.internal.bang;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bangfile.internal.bucket.Box;
import org.bangfile.internal.bucket.Bucket;
import org.bangfile.internal.bucket.Settings;
import org.bangfile.internal.region.Cell;
import org.bangfile.internal.region.Region;
import org.bangfile.internal.store.Page;
import org.bangfile.internal.store.PageStore;
import org.bangfile.internal.tree.Entry;
import org.bangfile.internal.tree.Node;
import org.bangfile.internal.tree.RegionTree;
import org.jspecify.annotations.Nullable;

/** The BANG directory: regions may nest, so every split can be a balanced one. */
public final class BangDirectory extends RegionTree {
  /** What a page holds inside a region and outside it. Either may be no page. */
  private record Cut(int inside, int outside) {}

  /** Creates an empty directory. */
  public BangDirectory(PageStore store, Settings settings) {
    super(store, settings);
  }

  @Override
  protected Node splitBucket(Node leaf, Entry entry, Bucket overfull) throws IOException {
    Entry enclosing = enclosing(leaf, entry);
    if (enclosing != null) {
      // Redistribution: the region shrinks, and what it sheds goes to the one around it.
      Bucket outer = buckets.read(enclosing.page);
      Region inner = balance(entry.region, overfull, (overfull.size() + outer.size()) / 2.0);
      Bucket shed = overfull.part(boxOf(inner), false);
      if (settings.mayMerge(outer.size(), shed.size(), buckets.capacity())) {
        buckets.put(enclosing.page, outer.plus(shed));
        buckets.put(entry.page, overfull.part(boxOf(inner), true));
        return leaf.replace(List.of(entry), List.of(new Entry(inner, entry.page)));
      }
    }
    Region inner = balance(entry.region, overfull, overfull.size() / 2.0);
    int innerPage = buckets.put(Page.NONE, overfull.part(boxOf(inner), true));
    buckets.put(entry.page, overfull.part(boxOf(inner), false));
    Region outer = inner.level() == entry.region.level() + 1 ? inner.buddy() : entry.region;
    return leaf.replace(
        List.of(entry), List.of(new Entry(inner, innerPage), new Entry(outer, entry.page)));
  }

  private Region balance(Region region, Bucket bucket, double target) {
    // The halvings that divide nothing are skipped at once. There may be hundreds.
    Cell start = space.cellOf(region);
    bucket.narrow(start);
    return BestBalance.find(start.region(), bucket.size(), target, half -> count(bucket, half));
  }

  /** Halving a key that is down to one value leaves an upper half with no keys, and so no box. */
  private int count(Bucket bucket, Region half) {
    int last = half.level() - 1;
    return half.isUpper(last)
        ? bucket.count(boxOf(half.enclosing(last))) - bucket.count(boxOf(half.buddy()))
        : bucket.count(boxOf(half));
  }

  private Box boxOf(Region region) {
    return Box.of(space.cellOf(region));
  }

  @Override
  protected List<Entry> splitNode(Entry entry, Node overfull, int height) throws IOException {
    Region inner =
        BestBalance.find(
            entry.region,
            overfull.size(),
            overfull.size() / 2.0,
            region -> overfull.within(region).size());
    Cut cut = cut(entry.page, overfull, height, inner);
    List<Entry> parts = new ArrayList<>(List.of(new Entry(inner, cut.inside)));
    if (cut.outside != Page.NONE) {
      Node rest = node(cut.outside);
      boolean buddies =
          inner.level() == entry.region.level() + 1
              && rest.within(inner.buddy()).size() == rest.size();
      parts.add(new Entry(buddies ? inner.buddy() : entry.region, cut.outside));
    }
    return parts;
  }

  /**
   * Moves what a node holds inside a region to a page of its own. The entry around that region
   * spans the two pages, so it is cut as well, down to its bucket. Every search then follows one
   * path.
   */
  private Cut cut(int page, Node node, int height, Region region) throws IOException {
    List<Entry> inside = new ArrayList<>(node.within(region));
    Node outside = node.replace(inside, List.of());
    Entry spanning = node.smallestAround(region);
    if (spanning != null && !spanning.region.equals(region)) {
      Cut parts =
          height == 0
              ? cutBucket(spanning.page, region)
              : cut(spanning.page, node(spanning.page), height - 1, region);
      if (parts.inside != Page.NONE) {
        inside.add(new Entry(region, parts.inside));
      }
      if (parts.outside == Page.NONE) {
        outside = outside.replace(List.of(spanning), List.of());
      }
    }
    int insidePage = inside.isEmpty() ? Page.NONE : store.add(node.withEntries(inside));
    if (outside.size() == 0) {
      store.free(page);
      return new Cut(insidePage, Page.NONE);
    }
    store.write(page, outside);
    return new Cut(insidePage, page);
  }

  private Cut cutBucket(int page, Region region) throws IOException {
    Bucket bucket = buckets.read(page);
    Box box = boxOf(region);
    return new Cut(
        buckets.put(Page.NONE, bucket.part(box, true)), buckets.put(page, bucket.part(box, false)));
  }

  /** An enclosed region, the smallest first, then the buddy, then the enclosing region. */
  @Override
  protected List<Merger> mergers(Node node, Entry entry) {
    List<Merger> mergers = new ArrayList<>();
    for (Entry inner : node.within(entry.region)) {
      Entry around = enclosing(node, inner);
      if (around != null && around.region.equals(entry.region)) {
        mergers.add(new Merger(inner, entry.region));
      }
    }
    if (entry.region.level() == 0) {
      return mergers;
    }
    Entry enclosing = enclosing(node, entry);
    Entry nearest = node.nearestTo(entry.region);
    // With no region around it, the nearest one stands in for a buddy that has been split.
    if (nearest != null && (enclosing == null || nearest.region.equals(entry.region.buddy()))) {
      mergers.add(new Merger(nearest, entry.region.union(nearest.region)));
    }
    if (enclosing != null) {
      mergers.add(new Merger(enclosing, enclosing.region));
    }
    return mergers;
  }

  /** Returns the entry that immediately encloses another. */
  private static @Nullable Entry enclosing(Node node, Entry entry) {
    int level = entry.region.level();
    return level == 0 ? null : node.smallestAround(entry.region.enclosing(level - 1));
  }

  /** Any other entry that the wider region comes to hold is then nested in it. */
  @Override
  protected @Nullable Entry toWiden(Node node, Region point) {
    return node.nearestTo(point);
  }

  @Override
  protected void verifyRegions(Node node) throws IOException {
    store.require(
        node.entries().stream().map(entry -> entry.region).distinct().count() == node.size(),
        "a region has two entries");
  }
}
