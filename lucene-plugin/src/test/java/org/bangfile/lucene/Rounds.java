package org.bangfile.lucene;

import static org.apache.lucene.tests.util.LuceneTestCase.RANDOM_MULTIPLIER;

/** How often the slowest randomized tests go round. */
final class Rounds {
  private Rounds() {}

  /** Returns the first in an ordinary build, and else the second times the multiplier. */
  static int of(int quick, int thorough) {
    return RANDOM_MULTIPLIER == 1 ? quick : thorough * RANDOM_MULTIPLIER;
  }
}
