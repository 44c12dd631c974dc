package org.bangfile.cli.input;

import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** The progress bars that the commands show on a terminal. */
public final class Terminal {
  /** The terminal's width, as the launcher found it. */
  private static final int COLUMNS = Integer.getInteger("bangfile.columns", 0);

  private static final int MAX_COLUMNS = 80;

  private Terminal() {}

  /** Whether the launcher found a terminal to draw on. */
  public static boolean isPresent() {
    return COLUMNS > 0;
  }

  /** A bar of so many steps, which vanishes when it is done. */
  public static ProgressBarBuilder bar(String task, long steps) {
    // A line that reaches the last column wraps, and can then not be drawn over.
    int width = Math.min(COLUMNS, MAX_COLUMNS) - 1;
    return new ProgressBarBuilder()
        .setTaskName(task)
        .setInitialMax(steps)
        .setStyle(ProgressBarStyle.ASCII)
        .setConsumer(new DelegatingProgressBarConsumer(line -> draw(line, width), width))
        .clearDisplayOnFinish();
  }

  private static void draw(String line, int width) {
    String text = line.replace("\r", "");
    System.err.print("\r" + text.substring(0, Math.min(text.length(), width)) + "\r");
    System.err.flush();
  }
}
