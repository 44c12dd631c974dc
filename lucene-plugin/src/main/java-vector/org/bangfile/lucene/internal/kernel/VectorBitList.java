package org.bangfile.lucene.internal.kernel;

import java.util.List;
import java.util.stream.IntStream;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/** Works on 16 numbers at a time. */
final class VectorBitList extends BitList {
  private static final VectorSpecies<Integer> SPECIES = IntVector.SPECIES_512;
  private static final int LANES = 16;
  private static final IntVector LANE = IntVector.zero(SPECIES).addIndex(1);

  /** For each width, the 32-bit word in which each of 16 packed numbers starts, and the next. */
  private static final List<VectorShuffle<Integer>> FIRST_WORDS = shuffles(0);

  private static final List<VectorShuffle<Integer>> SECOND_WORDS = shuffles(1);

  /** Takes over when an array has no room for a whole last vector. */
  private static final BitList PLAIN = new WordBitList();

  private static List<VectorShuffle<Integer>> shuffles(int ahead) {
    return IntStream.range(0, Integer.SIZE)
        .mapToObj(
            width -> VectorShuffle.fromOp(SPECIES, i -> (i * width / Integer.SIZE + ahead) % LANES))
        .toList();
  }

  /** With shorter vectors, Java 21 has no instruction to compress them. */
  @Override
  boolean suitsProcessor() {
    return IntVector.SPECIES_PREFERRED.length() == LANES;
  }

  @Override
  public void list(long[] words, int first, long occupied, int mean, int[] out) {
    int size = 0;
    for (long rest = occupied; rest != 0; rest &= rest - 1) {
      int index = first + Long.numberOfTrailingZeros(rest);
      list(words[index], index * Long.SIZE, out, size);
      size += Long.bitCount(words[index]);
    }
  }

  private static void list(long word, int base, int[] out, int offset) {
    int next = offset;
    for (int bit = 0; bit < Long.SIZE; bit += LANES) {
      long lanes = word >>> bit & 0xFFFF;
      LANE.add(base + bit).compress(VectorMask.fromLong(SPECIES, lanes)).intoArray(out, next);
      next += Long.bitCount(lanes);
    }
  }

  @Override
  public void keep(long[] chosen, int[] numbers, int offset, int count) {
    if (numbers.length - offset - count < LANES) {
      PLAIN.keep(chosen, numbers, offset, count);
      return;
    }
    int next = offset;
    for (int i = 0; i < count; i += LANES) {
      long lanes = chosen[i / Long.SIZE] >>> i & 0xFFFF;
      IntVector.fromArray(SPECIES, numbers, offset + i)
          .compress(VectorMask.fromLong(SPECIES, lanes))
          .intoArray(numbers, next);
      next += Long.bitCount(lanes);
    }
  }

  @Override
  public void consecutive(int first, int count, int[] out, int offset) {
    if (out.length - offset - count < LANES) {
      PLAIN.consecutive(first, count, out, offset);
      return;
    }
    int done = 0;
    do {
      LANE.add(first + done).intoArray(out, offset + done);
      done += LANES;
    } while (done < count);
  }

  @Override
  public boolean eliasFano(
      byte[] packed, int length, int lowBits, int count, int base, int[] out, int offset) {
    if (out.length - offset - count < LANES) {
      return PLAIN.eliasFano(packed, length, lowBits, count, base, out, offset);
    }
    int bitmap = BitPacking.bytes(count, lowBits);
    int found = 0;
    for (int at = bitmap; at < length; at += Long.BYTES) {
      long word = BitPacking.word(packed, at);
      if (found + Long.bitCount(word) > count) {
        return false;
      }
      list(word, (at - bitmap) * Byte.SIZE, out, offset + found);
      found += Long.bitCount(word);
    }
    addLowBits(packed, lowBits, count, base, out, offset);
    return found == count;
  }

  private static void addLowBits(
      byte[] packed, int lowBits, int count, int base, int[] out, int offset) {
    VectorShuffle<Integer> firstWords = FIRST_WORDS.get(lowBits);
    VectorShuffle<Integer> secondWords = SECOND_WORDS.get(lowBits);
    IntVector down = LANE.mul(lowBits).and(Integer.SIZE - 1);
    // A shift by 32 would be none, so the second word is shifted by one and then by the rest.
    IntVector up = down.lanewise(VectorOperators.XOR, Integer.SIZE - 1);
    int mask = (int) BitPacking.mask(lowBits);
    for (int i = 0; i < count; i += LANES) {
      IntVector words =
          ByteVector.fromArray(ByteVector.SPECIES_512, packed, (i >>> 3) * lowBits)
              .reinterpretAsInts();
      IntVector low =
          words
              .rearrange(firstWords)
              .lanewise(VectorOperators.LSHR, down)
              .or(
                  words
                      .rearrange(secondWords)
                      .lanewise(VectorOperators.LSHL, 1)
                      .lanewise(VectorOperators.LSHL, up))
              .and(mask);
      IntVector high = IntVector.fromArray(SPECIES, out, offset + i).sub(LANE.add(i));
      high.lanewise(VectorOperators.LSHL, lowBits).or(low).add(base).intoArray(out, offset + i);
    }
  }
}
