package org.bangfile.bench.data;

/** A failure whose message tells the user all there is to know: bad input, or a failed check. */
public final class BenchException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BenchException(String message) {
    super(message);
  }

  public BenchException(String message, Throwable cause) {
    super(message, cause);
  }
}
