package org.bangfile.file;

import java.io.IOException;

/** An insert was refused because of the file's {@code directoryLimit}. The file is whole. */
public final class DirectoryLimitException extends IOException {
  private static final long serialVersionUID = 1;

  /** Creates the exception. */
  public DirectoryLimitException(String message) {
    super(message);
  }
}
