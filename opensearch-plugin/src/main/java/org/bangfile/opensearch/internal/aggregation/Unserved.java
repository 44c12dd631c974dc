package org.bangfile.opensearch.internal.aggregation;

/** Says why an aggregation is left to OpenSearch. */
final class Unserved extends Exception {
  private static final long serialVersionUID = 1;

  final String reason;

  Unserved(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }
}
