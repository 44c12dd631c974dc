package org.bangfile.opensearch.internal.aggregation;

import org.bangfile.lucene.Aggregation;
import org.bangfile.lucene.Group;

/**
 * How the library groups the docs by one field of an aggregation.
 *
 * @param most the most groups that there can be
 * @param least the least doc value that stock's aggregator is prepared for
 */
record Key(String field, Aggregation groups, long most, boolean isKeyword, long least) {
  /** Returns a doc value in a group of numbers. */
  long docValueOf(Group group) {
    return Math.max(least, group.longKey());
  }
}
