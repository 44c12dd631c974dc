package org.bangfile.lucene.internal.kernel;

/** A hot loop that has one implementation on the Vector API and one on plain words. */
abstract class Kernel {
  /** Whether this implementation compiles to fast instructions here. It is right in any case. */
  boolean suitsProcessor() {
    return true;
  }
}
