package org.bangfile.file;

import java.io.IOException;

/** A file is damaged, or is not one that this release can read. */
public final class CorruptFileException extends IOException {
  private static final long serialVersionUID = 1;

  /** Creates the exception. */
  public CorruptFileException(String message) {
    super(message);
  }
}
