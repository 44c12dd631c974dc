package org.bangfile.bench.request;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A conjunction, before it is a query of one side or another.
 *
 * @param keywords of which a doc needs any, if there are some
 * @param word of the text, or null
 */
public record Filter(List<Range> ranges, List<String> keywords, @Nullable String word) {
  /** A range on a number, with both ends included. */
  public record Range(int column, long first, long last, boolean negated) {}
}
