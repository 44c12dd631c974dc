package org.bangfile.lucene.internal.kernel;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** Compares as many bytes at a time as the processor's vectors hold. */
final class VectorByteScan extends ByteScan {
  private static final VectorSpecies<Byte> SPECIES =
      ByteVector.SPECIES_PREFERRED.length() > WIDTH
          ? ByteVector.SPECIES_512
          : ByteVector.SPECIES_PREFERRED;

  @Override
  public long between(byte[] bytes, int offset, int low, int high) {
    // Moving low to -128 leaves one signed comparison. The unsigned operators changed their names
    // between Java releases.
    byte origin = (byte) (low - Byte.MIN_VALUE);
    byte limit = (byte) (high - low + Byte.MIN_VALUE);
    long selected = 0;
    for (int i = 0; i < WIDTH; i += SPECIES.length()) {
      ByteVector moved = ByteVector.fromArray(SPECIES, bytes, offset + i).sub(origin);
      selected |= moved.compare(VectorOperators.LE, limit).toLong() << i;
    }
    return selected;
  }
}
