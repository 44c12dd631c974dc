package org.bangfile.lucene.internal.derive;

import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.bangfile.lucene.internal.read.CompositeMeta;
import org.jspecify.annotations.Nullable;

/**
 * The composites that a codec derives: some for good, and those that a supplier has at the time.
 */
public record Declarations(List<List<String>> fixed, Supplier<List<List<String>>> supplier) {
  /** No composites. */
  public static final Declarations NONE = new Declarations(List.of(), List::of);

  /** Returns these and one more, or throws an {@link IllegalArgumentException} with the cause. */
  public Declarations with(List<String> fields) {
    String fault = fault(fields);
    if (fault != null) {
      throw new IllegalArgumentException("cannot declare the composite " + fields + ": " + fault);
    }
    List<List<String>> more = new ArrayList<>(fixed);
    more.add(List.copyOf(fields));
    return new Declarations(List.copyOf(more), supplier);
  }

  /** Returns why no segment can have a composite of these fields, or null. */
  static @Nullable String fault(List<String> fields) {
    if (fields.size() < 2 || fields.size() > CompositeMeta.MAX_COLUMNS) {
      return "it needs from 2 to " + CompositeMeta.MAX_COLUMNS + " fields, got " + fields.size();
    }
    Set<String> seen = new HashSet<>();
    for (String field : fields) {
      if (field == null || field.isEmpty()) {
        return "a field has no name";
      }
      if (!seen.add(field)) {
        return "it names \"" + field + "\" twice";
      }
    }
    return null;
  }

  /** Returns the composites of a segment that is written now, each once. */
  public List<List<String>> current() {
    Set<List<String>> all = new LinkedHashSet<>(fixed);
    all.addAll(supplied());
    return List.copyOf(all);
  }

  private List<List<String>> supplied() {
    try {
      return Objects.requireNonNull(supplier.get(), "the supplier returned null").stream()
          .map(fields -> fields.stream().map(name -> Objects.toString(name, "")).toList())
          .toList();
    } catch (RuntimeException e) {
      // A flush that fails closes the writer and loses its docs, which no composite is worth.
      System.getLogger(Declarations.class.getName())
          .log(Level.WARNING, "a segment goes without the composites of a supplier that failed", e);
      return Collections.emptyList();
    }
  }
}
