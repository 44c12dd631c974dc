package org.bangfile.lucene.internal.kernel;

import java.lang.System.Logger.Level;
import java.util.Optional;
import org.apache.lucene.util.Constants;
import org.jspecify.annotations.Nullable;

/** Loads the kernels that need the Vector API. Nothing else may name their classes. */
final class VectorKernels {
  private VectorKernels() {}

  /** Returns the vector implementation of a kernel, or null if the JVM lacks the module. */
  static <K> @Nullable K load(Class<K> kernel) {
    Optional<Module> module = ModuleLayer.boot().findModule("jdk.incubator.vector");
    if (module.isEmpty()) {
      return null;
    }
    kernel.getModule().addReads(module.get());
    try {
      return Class.forName(kernel.getPackageName() + ".Vector" + kernel.getSimpleName())
          .asSubclass(kernel)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("a vector kernel is missing from this jar", e);
    }
  }

  /** Returns the faster implementation of a kernel, and logs why. */
  static <K extends Kernel> K choose(Class<K> kernel, K fallback) {
    // Only C2 turns the Vector API into vector instructions. Without it, plain words are faster.
    if (!Constants.IS_HOTSPOT_VM || Constants.IS_CLIENT_VM || Constants.IS_JVMCI_VM) {
      return announce(fallback, "the JVM does not compile with C2");
    }
    try {
      K vector = load(kernel);
      if (vector == null) {
        return announce(fallback, "the module jdk.incubator.vector was not added");
      }
      return vector.suitsProcessor()
          ? announce(vector, "the Vector API is there")
          : announce(fallback, "the processor's vectors are too short");
    } catch (LinkageError e) {
      return announce(fallback, "the Vector API failed: " + e);
    }
  }

  private static <K extends Kernel> K announce(K kernel, String reason) {
    System.getLogger(VectorKernels.class.getName())
        .log(Level.DEBUG, "Using " + kernel.getClass().getSimpleName() + ", since " + reason);
    return kernel;
  }
}
