package org.bangfile.solr.internal.facet;

/** Says why a facet is left to Solr. */
final class Unserved extends Exception {
  private static final long serialVersionUID = 1;

  final String reason;

  Unserved(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }

  static void when(boolean condition, String reason) throws Unserved {
    if (condition) {
      throw new Unserved(reason);
    }
  }
}
