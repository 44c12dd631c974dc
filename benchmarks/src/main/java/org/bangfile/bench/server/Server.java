package org.bangfile.bench.server;

import java.net.URI;
import java.util.List;
import org.bangfile.bench.data.PointSet;
import org.bangfile.bench.workload.Box;

/** What the benchmark asks of OpenSearch or Solr, for one data set. */
public interface Server {
  /** One of the two indexes. */
  enum Twin {
    STOCK,
    BANG;

    String index() {
      return this == STOCK ? "bangfile-bench-stock" : "bangfile-bench-bang";
    }
  }

  /**
   * The outcome of some searches.
   *
   * @param hits how many each found
   * @param seconds how long they took, by each of the server's {@link #clocks}
   */
  record Searched(List<Long> hits, List<Double> seconds) {}

  static Server openSearch(URI address, PointSet points) {
    return new OpenSearch(new Http(address), new Fields(points));
  }

  static Server solr(URI address, PointSet points) {
    return new Solr(new Http(address), new Fields(points));
  }

  /** The ways to search for a box. */
  List<String> searches();

  /** The ways that a search is timed. */
  List<String> clocks();

  /** Creates an index of one shard. It fails if there is one of that name. */
  void create(Twin twin);

  /** Adds the rows {@code [from, to)}, and returns the seconds that the server took. */
  double add(Twin twin, int from, int to);

  /** Writes out what was added, and makes it visible. */
  void commit(Twin twin);

  void forceMerge(Twin twin);

  long bytes(Twin twin);

  long segments(Twin twin);

  Searched search(Twin twin, String way, List<Box> boxes);

  void delete(Twin twin);
}
