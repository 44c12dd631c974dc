package org.bangfile.bench.server;

import com.google.gson.JsonElement;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import org.bangfile.bench.request.Filter;

/** What the benchmark asks of OpenSearch or Solr, for one data set. */
public interface Server {
  /** One of the indexes that are compared. */
  enum Twin {
    STOCK,
    BANG,
    STAR_TREE;

    String index() {
      return "bangfile-bench-" + name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * The outcome of a search.
   *
   * @param answer what does not depend on the order of the docs
   * @param seconds the client's round trip
   */
  record Searched(JsonElement answer, double seconds) {}

  static Server openSearch(URI address, Docs docs) {
    return new OpenSearch(new Http(address), docs);
  }

  static Server solr(URI address, Docs docs) {
    return new Solr(new Http(address), docs);
  }

  List<Ask> asks();

  /** Returns what is raced against a star-tree, which is nothing if there can be none. */
  List<Ask> starTreeAsks();

  /** Creates an index of one shard. It fails if there is one of that name. */
  void create(Twin twin);

  /** Adds rows, and returns the seconds that the server took. */
  double add(Twin twin, int[] rows);

  /** Deletes rows whose numbers are multiples of half of {@link Docs#DELETED}. */
  void remove(Twin twin, int[] rows);

  /** Writes out the changes, and makes them visible. */
  void commit(Twin twin);

  /** Waits for the merges that are under way. */
  void settle(Twin twin);

  void forceMerge(Twin twin);

  long bytes(Twin twin);

  long segments(Twin twin);

  Searched search(Twin twin, Ask ask, Filter filter);

  void delete(Twin twin);
}
