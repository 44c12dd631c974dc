package org.bangfile.lucene.internal.kernel;

import java.lang.System.Logger.Level;
import java.util.Optional;
import org.apache.lucene.util.Constants;
import org.jspecify.annotations.Nullable;

/** Compares 64 unsigned bytes with a range. */
public abstract class ByteScan {
  /** The number of bytes in one comparison. */
  public static final int WIDTH = Long.SIZE;

  ByteScan() {}

  /**
   * Returns a word whose bit {@code i} says whether {@code bytes[offset + i]} lies in {@code [low,
   * high]}. All 64 bytes must exist, and {@code 0 <= low <= high <= 255}.
   */
  public abstract long between(byte[] bytes, int offset, int low, int high);

  /** As {@link #between}, with the fastest implementation, and an empty range allowed. */
  public static long select(byte[] bytes, int offset, int low, int high) {
    return low > high ? 0 : Chosen.INSTANCE.between(bytes, offset, low, high);
  }

  /** Returns the implementation that runs everywhere. */
  public static ByteScan fallback() {
    return new WordByteScan();
  }

  /** Returns the implementation on the Vector API, or null if the JVM lacks that module. */
  public static @Nullable ByteScan vector() {
    Optional<Module> module = ModuleLayer.boot().findModule("jdk.incubator.vector");
    if (module.isEmpty()) {
      return null;
    }
    ByteScan.class.getModule().addReads(module.get());
    try {
      return Class.forName(ByteScan.class.getPackageName() + ".VectorByteScan")
          .asSubclass(ByteScan.class)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the vector scan is missing from this jar", e);
    }
  }

  private static final class Chosen {
    static final ByteScan INSTANCE = choose();

    private static ByteScan choose() {
      // Only C2 turns the Vector API into vector instructions. Without it, plain words are faster.
      if (!Constants.IS_HOTSPOT_VM || Constants.IS_CLIENT_VM || Constants.IS_JVMCI_VM) {
        return announce(fallback(), "a word at a time, since the JVM does not compile with C2");
      }
      try {
        ByteScan vector = vector();
        return vector == null
            ? announce(fallback(), "a word at a time; add the module jdk.incubator.vector")
            : announce(vector, "with the Vector API");
      } catch (LinkageError e) {
        return announce(fallback(), "a word at a time, since the Vector API failed: " + e);
      }
    }

    private static ByteScan announce(ByteScan scan, String how) {
      System.getLogger(ByteScan.class.getName()).log(Level.DEBUG, "Buckets are scanned " + how);
      return scan;
    }
  }
}
