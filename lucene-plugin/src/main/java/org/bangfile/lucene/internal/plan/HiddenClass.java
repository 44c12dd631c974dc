package org.bangfile.lucene.internal.plan;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the fields of a class that Lucene does not publish.
 *
 * <p>They are read only if the class has exactly the fields that are known here, so a version of
 * Lucene that adds one is left alone. So is Lucene as a named module, unless its package is opened.
 */
final class HiddenClass {
  /** Null if the class cannot be read. */
  private final @Nullable Class<?> type;

  private final Map<String, Field> fields = new HashMap<>();

  /**
   * Looks at a class and its superclasses in the same package.
   *
   * @param known each field as its type's simple name, a space, and its own name
   */
  HiddenClass(Class<?> given, String... known) {
    Set<String> found = new HashSet<>();
    boolean opens = true;
    for (Class<?> each = given;
        each.getPackageName().equals(given.getPackageName());
        each = each.getSuperclass()) {
      for (Field field : each.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          found.add(field.getType().getSimpleName() + " " + field.getName());
          fields.put(field.getName(), field);
          opens &= open(field);
        }
      }
    }
    type = opens && found.equals(Set.of(known)) ? given : null;
  }

  private static boolean open(Field field) {
    try {
      return field.trySetAccessible();
    } catch (SecurityException refused) {
      return false;
    }
  }

  boolean canRead(Object instance) {
    return type != null && type.isInstance(instance);
  }

  <T> T read(Object instance, String name, Class<T> as) {
    try {
      return as.cast(Objects.requireNonNull(fields.get(name)).get(instance));
    } catch (IllegalAccessException e) {
      throw new AssertionError("the field was opened", e);
    }
  }
}
