package org.bangfile.cli.table;

import java.math.BigDecimal;

/**
 * Where a value lies among a column's keys. It is exact, so it may fall between two keys, as 2.5
 * does in a column of integers, or outside them all. A day covers many keys.
 */
public record KeySpan(BigDecimal first, BigDecimal last) {
  static KeySpan at(BigDecimal position) {
    return new KeySpan(position, position);
  }
}
