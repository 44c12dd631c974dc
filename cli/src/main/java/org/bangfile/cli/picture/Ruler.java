package org.bangfile.cli.picture;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Maps the values from {@code min} to {@code max} onto a length in pixels. */
record Ruler(double min, double max, int pixels) {
  private static final int PIXELS_PER_TICK = 100;
  private static final double SECONDS_PER_DAY = 86_400;

  /** A labelled mark, so many pixels from the start. */
  record Tick(double offset, String label) {}

  /** Returns a ruler that covers the values with a little to spare. */
  static Ruler over(DoubleSummaryStatistics values, int pixels) {
    double min = values.getCount() == 0 ? 0 : values.getMin();
    double max = values.getCount() == 0 ? 0 : values.getMax();
    double spare = Math.max(min == max ? 1 : max / 100 - min / 100, 4 * Math.ulp(max));
    double start = Math.max(min - spare, -Double.MAX_VALUE);
    double end = Math.min(max + spare, Double.MAX_VALUE);
    return new Ruler(start, end, pixels);
  }

  /** The distance of a value from the start, held within the ruler. */
  double offset(double value) {
    // Halving first keeps the widest span of doubles finite.
    return Math.clamp((value / 2 - min / 2) / (max / 2 - min / 2), 0, 1) * pixels;
  }

  /** Returns marks at round values, which are round numbers of days if they are times. */
  List<Tick> ticks(boolean time) {
    double wanted = (max / pixels - min / pixels) * PIXELS_PER_TICK;
    boolean days = time && wanted > SECONDS_PER_DAY / 2;
    BigDecimal step =
        days
            ? round(wanted / SECONDS_PER_DAY).multiply(BigDecimal.valueOf(SECONDS_PER_DAY))
            : round(time ? 2 * wanted : wanted);
    List<Tick> ticks = new ArrayList<>();
    BigDecimal first = BigDecimal.valueOf(min).divide(step, 0, RoundingMode.CEILING).multiply(step);
    for (BigDecimal at = first; at.doubleValue() <= max; at = at.add(step)) {
      ticks.add(new Tick(offset(at.doubleValue()), time ? timeLabel(at, days) : numberLabel(at)));
    }
    return ticks;
  }

  /** The next of 1, 2, 5, 10, 20 and so on. */
  private static BigDecimal round(double step) {
    BigDecimal oneDigit =
        BigDecimal.valueOf(Math.max(step, Double.MIN_NORMAL))
            .round(new MathContext(1, RoundingMode.CEILING))
            .stripTrailingZeros();
    int digit = oneDigit.unscaledValue().intValueExact();
    return BigDecimal.valueOf(digit <= 2 ? digit : digit <= 5 ? 5 : 10, oneDigit.scale());
  }

  private static String numberLabel(BigDecimal value) {
    BigDecimal stripped = value.stripTrailingZeros();
    return stripped.toPlainString().length() <= 10 ? stripped.toPlainString() : stripped.toString();
  }

  private static String timeLabel(BigDecimal seconds, boolean days) {
    String label = Instant.ofEpochMilli(seconds.movePointRight(3).longValue()).toString();
    return days ? label.substring(0, label.indexOf('T')) : label;
  }
}
