package org.bangfile.cli.query;

import java.util.List;
import org.apache.lucene.search.Query;
import org.bangfile.cli.table.Column;

/** A filter, whichever syntax it was written in. */
sealed interface Filter {
  Filter EVERYTHING = new All(List.of());

  /** A range of the keys of a column of numbers or times. */
  record Keys(Column column, KeyRange range) implements Filter {}

  /** A query on the terms of a column of text. */
  record Terms(Query query) implements Filter {}

  record All(List<Filter> parts) implements Filter {}

  record AtLeast(int count, List<Filter> parts) implements Filter {}

  record Not(Filter part) implements Filter {}

  static Filter any(List<Filter> parts) {
    return parts.size() == 1 ? parts.getFirst() : new AtLeast(1, parts);
  }
}
