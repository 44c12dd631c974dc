package org.bangfile.lucene.internal.derive;

/** Says why a field is left out of a segment's composite. */
final class CannotServeException extends Exception {
  private static final long serialVersionUID = 1;

  final String reason;

  CannotServeException(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }
}
