package org.bangfile.opensearch.internal.shard;

import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads what OpenSearch has resolved but does not publish. A plugin runs only in the very release
 * that it was built for, so the tests see the same fields as a node.
 */
public final class Hidden {
  private static final ClassValue<Map<String, Field>> FIELDS =
      new ClassValue<>() {
        @Override
        protected Map<String, Field> computeValue(Class<?> type) {
          Map<String, Field> fields = new HashMap<>();
          for (Class<?> each = type;
              each.getName().startsWith("org.opensearch.");
              each = each.getSuperclass()) {
            for (Field field : each.getDeclaredFields()) {
              if (field.trySetAccessible()) {
                fields.putIfAbsent(field.getName(), field);
              }
            }
          }
          return fields;
        }
      };

  private Hidden() {}

  /** Returns a field that always has a value. */
  public static <T> T get(Object owner, String name, Class<T> type) {
    return Objects.requireNonNull(find(owner, name, type), name);
  }

  /** Returns a field's value, which may be null. */
  public static <T> @Nullable T find(Object owner, String name, Class<T> type) {
    try {
      return type.cast(field(owner, name).get(owner));
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Changes a field of an object that belongs to one search. */
  public static void set(Object owner, String name, Object value) {
    try {
      field(owner, name).set(owner, value);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Field field(Object owner, String name) {
    Field field = FIELDS.get(owner.getClass()).get(name);
    if (field == null) {
      throw new IllegalStateException(owner.getClass() + " has no field " + name);
    }
    return field;
  }
}
