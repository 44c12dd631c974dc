package org.bangfile.bench;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bangfile.bench.data.BenchException;

/** Picks things by name. In a pattern, {@code *} stands for any text and a leading ! excludes. */
final class Patterns {
  private Patterns() {}

  /** The candidates that the patterns pick, in their own order. Every pattern must match one. */
  static <T> List<T> select(
      String what, List<String> patterns, List<T> candidates, Function<T, String> name) {
    List<String> names = candidates.stream().map(name).toList();
    for (String pattern : patterns) {
      if (!pattern.equals("none") && names.stream().noneMatch(n -> matches(pattern, n))) {
        throw new BenchException(
            "no " + what + " matches \"" + pattern + "\"; there are " + String.join(", ", names));
      }
    }
    return candidates.stream().filter(item -> picks(patterns, name.apply(item))).toList();
  }

  /** The last pattern that matches decides. If the first one excludes, the rest is picked. */
  static boolean picks(List<String> patterns, String name) {
    boolean picked = !patterns.isEmpty() && patterns.getFirst().startsWith("!");
    for (String pattern : patterns) {
      if (matches(pattern, name)) {
        picked = !pattern.startsWith("!");
      }
    }
    return picked;
  }

  private static boolean matches(String pattern, String name) {
    String glob = pattern.startsWith("!") ? pattern.substring(1) : pattern;
    String regex =
        Arrays.stream(glob.split("\\*", -1)).map(Pattern::quote).collect(Collectors.joining(".*"));
    return glob.equals("all") || name.matches(regex);
  }
}
