package org.bangfile.lucene.internal.composite;

/** A doc would have too many points in a composite. It is still found if indexed without it. */
public final class TooManyValuesException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  TooManyValuesException(String composite) {
    super(
        "the values of a doc make more than %s combinations in the composite \"%s\""
            .formatted(Declaration.MAX_COMBINATIONS, composite));
  }
}
