package org.bangfile.lucene.internal.plan;

/** The structure of a field that a stock query reads. */
enum Form {
  POINTS,
  TERMS,
  DOC_VALUES
}
