package org.bangfile;

import org.bangfile.internal.bucket.Settings;

/** Lets the tests of other packages see what options come to. */
public final class OptionsAccess {
  private OptionsAccess() {}

  public static Settings settingsOf(FileOptions options) {
    return options.settings();
  }
}
