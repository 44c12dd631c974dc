package org.bangfile.cli.input;

import java.util.Locale;
import java.util.Set;

/** What people and programs write where a number or a time is missing. */
final class Placeholders {
  private static final Set<String> KNOWN =
      Set.of(
          ("-|--|---|\u2013|\u2014|\u2212|?|??|???|.|..|...|\u2026|*|**|***|:|_"
                  + "|na|n/a|n.a.|n.a|n. a.|(na)|<na>|n/d|n.d.|nd|k.a.|nan|-nan|nat"
                  + "|null|(null)|<null>|\\n|none|nil|undefined|missing|unknown|no data"
                  + "|not available|#n/a|#na|#div/0!|#value!|#ref!|#num!|#name?|#null!")
              .split("\\|", -1));
  private static final int MAX_LENGTH = 13;

  private Placeholders() {}

  static boolean contains(String trimmed, Overrides overrides) {
    if (trimmed.isEmpty() || overrides.missing.contains(trimmed)) {
      return true;
    }
    char last = trimmed.charAt(trimmed.length() - 1);
    return (last < '0' || last > '9')
        && trimmed.length() <= MAX_LENGTH
        && KNOWN.contains(trimmed.toLowerCase(Locale.ROOT));
  }
}
