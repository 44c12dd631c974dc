package org.bangfile.lucene.internal.server;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads what a server has resolved but does not publish. A plugin runs only in the very release
 * that it was built for, so the tests see the same fields as a node.
 */
public final class Hidden {
  private static final ClassValue<Map<String, Field>> FIELDS =
      new ClassValue<>() {
        @Override
        protected Map<String, Field> computeValue(Class<?> type) {
          Map<String, Field> fields = new HashMap<>();
          for (Class<?> each = type;
              !each.getName().startsWith("java.");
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

  /** Changes a field of an object that no other thread uses yet. */
  public static void set(Object owner, String name, Object value) {
    try {
      field(owner, name).set(owner, value);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Calls a method of an object's own class that takes nothing. */
  public static void call(Object owner, String name) {
    try {
      Method method = owner.getClass().getDeclaredMethod(name);
      method.setAccessible(true);
      method.invoke(owner);
    } catch (ReflectiveOperationException e) {
      throw e.getCause() instanceof RuntimeException own ? own : new IllegalStateException(e);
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
