package org.bangfile.lucene.internal.plan;

/** What is known of the request that a {@link FusedQuery} is part of. */
enum Role {
  /** It alone selects the hits, so its own score mode says whether all of them are wanted. */
  ALONE,

  /** Other clauses select too. Lucene then asks for a filter's every hit, and may use only few. */
  NESTED,

  /** Other clauses select too, in a request that visits every hit. */
  NESTED_IN_EXHAUSTIVE
}
