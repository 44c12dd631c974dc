package org.bangfile.cli.input;

import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** The progress bars that the commands show on a terminal. */
public final class Terminal {
  private Terminal() {}

  /** Whether the launcher found a terminal to draw on. */
  public static boolean isPresent() {
    return Boolean.getBoolean("bangfile.terminal");
  }

  /** A bar of so many steps, which vanishes when it is done. */
  public static ProgressBarBuilder bar(String task, long steps) {
    return new ProgressBarBuilder()
        .setTaskName(task)
        .setInitialMax(steps)
        .setStyle(ProgressBarStyle.ASCII)
        .setMaxRenderedLength(79)
        .clearDisplayOnFinish();
  }
}
