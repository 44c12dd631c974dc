package org.bangfile.lucene;

import java.util.List;
import java.util.Random;
import org.apache.lucene.document.Document;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.SortField;

/** A field of the differential test: its random values, and random queries that come near them. */
interface RandomField {
  String name();

  /** Adds one more value to a doc. */
  void addTo(Document doc, Random random);

  /** Returns any of the stock queries that can read the field. */
  Query query(Random random);

  /**
   * Returns a query in Bangfile's own terms where there is one. Given an equal {@code random}, it
   * has the hits and scores of {@link #query}.
   */
  default Query ownQuery(Random random) {
    return query(random);
  }

  /** A field of the kind that composites are made of. */
  interface Member extends RandomField {
    /** Returns a range, a box or a value, as a filter usually has them. */
    Query condition(Random random);

    SortField sortField(Random random);

    /** Returns the field as an aggregation reads it, if one can. */
    default List<GroupOracle.Field> grouped() {
      return List.of();
    }
  }

  /** A member that a {@link Composite} can declare. */
  interface Attribute extends Member {
    void declare(Composite.Builder composite);

    /** Adds a condition to a filter, and returns the stock query that means the same. */
    Query restrict(CompositeFilter filter, Random random);
  }
}
