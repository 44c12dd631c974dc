package org.bangfile.cli.picture;

import static org.bangfile.cli.table.InputException.quote;
import static org.bangfile.cli.table.Numbers.grouped;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.bangfile.cli.index.OpenIndex;
import org.jspecify.annotations.Nullable;

/** Lays out the page: a heading, a legend and the plot of one field. */
public final class Picture {
  /** {@link PictureFile} knows a picture by this, also one that an earlier release drew. */
  static final String OPENING =
      """
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %d %d" width="%d" height="%d">
      <style>
      text{font:16px sans-serif;fill:#343a40}.heading{font-size:24px;font-weight:bold}\
      """;

  private static final int PLOT_WIDTH = 1440;
  private static final int PLOT_HEIGHT = 720;
  private static final int TOP = 90;
  private static final int MARGIN = 30;
  private static final int BOTTOM = 64;
  private static final int CHARACTER_WIDTH = 8;

  private final Svg svg = new Svg();
  private final View view;
  private final List<Cell> cells;
  private final boolean bang;

  private Picture(View view) throws IOException {
    this.view = view;
    this.cells = view.subject().cells(view.x(), view.y());
    this.bang = view.subject().nests();
  }

  /**
   * Returns the SVG of a field.
   *
   * @param field the field, or null for the first that has two or more dimensions
   * @param axes the dimensions that go across and up, or none for the first two
   * @param encoding how to read the values, if the index has no schema
   */
  public static String draw(
      OpenIndex index, @Nullable String field, List<String> axes, Encoding encoding)
      throws IOException {
    return new Picture(View.choose(index, field, axes, encoding)).page();
  }

  private String page() throws IOException {
    Plot plot = plotOfAllPoints();
    int longestTick =
        plot.up().ticks(view.y().time()).stream().mapToInt(t -> t.label().length()).max().orElse(0);
    int left = 50 + CHARACTER_WIDTH * longestTick;
    open(left + PLOT_WIDTH + MARGIN, TOP + PLOT_HEIGHT + BOTTOM);

    svg.add("<g transform=\"translate(%d %d)\">", left, TOP);
    int leftOut = plot.draw(svg, cells);
    svg.text(0, -52, "heading", view.subject().kind() + " of " + quote(view.field()));
    svg.text(0, -22, "", summary(leftOut));
    if (bang) {
      legend();
    }
    svg.text(PLOT_WIDTH / 2.0, PLOT_HEIGHT + 46, "middle", view.x().name());
    svg.add("<g transform=\"rotate(-90)\">");
    svg.text(-PLOT_HEIGHT / 2.0, 28 - left, "middle", view.y().name());
    svg.add("</g></g></svg>");
    return svg.toString();
  }

  private Plot plotOfAllPoints() throws IOException {
    DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    view.subject()
        .forEachPoint(
            point -> {
              double x = view.x().value(point);
              double y = view.y().value(point);
              if (Double.isFinite(x) && Double.isFinite(y)) {
                xs.accept(x);
                ys.accept(y);
              }
            });
    return new Plot(view, Ruler.over(xs, PLOT_WIDTH), Ruler.over(ys, PLOT_HEIGHT));
  }

  private boolean isProjection() {
    return view.dimensions() > 2;
  }

  private void open(int width, int height) {
    svg.add(OPENING, width, height, width, height);
    svg.add(".tick{font-size:13px;fill:#6c757d}.middle{text-anchor:middle}.end{text-anchor:end}");
    // The points let the edges show through, where the regions are smallest.
    svg.add(".points{stroke:#101828;stroke-opacity:.6;fill:none;pointer-events:none}");
    svg.add(".few{stroke-width:2.5;stroke-linecap:round}");
    if (isProjection()) {
      svg.add(".regions{fill-opacity:0}");
    }
    for (int i = 0; i < Plot.COLOURS.size(); i++) {
      Plot.Colours colours = Plot.COLOURS.get(i);
      svg.add(".n%d{stroke:%s;fill:%s}", i, colours.edge(), colours.fill());
    }
    svg.add("</style>");
    svg.add("<rect width=\"%d\" height=\"%d\" fill=\"#fff\"/>", width, height);
  }

  private String summary(int leftOut) throws IOException {
    StringBuilder text = new StringBuilder(view.subject().contents(cells.size()));
    text.append(bang ? ". A point belongs to the smallest region around it." : ".");
    if (isProjection()) {
      text.append(" Regions overlap, as other dimensions are hidden.");
    }
    if (leftOut > 0) {
      text.append(" Not drawn: ").append(grouped(leftOut)).append(".");
    }
    return text.toString();
  }

  private void legend() {
    int deepest = cells.stream().mapToInt(Cell::nesting).max().orElse(0);
    int levels = Math.min(deepest + 1, Plot.COLOURS.size());
    int x = PLOT_WIDTH - 64 * levels;
    svg.text(x - 14, -54, "end", "Depth of nesting:");
    for (int i = 0; i < levels; i++, x += 64) {
      svg.add("<rect x=\"%d\" y=\"-69\" width=\"26\" height=\"18\" class=\"n%d\"/>", x, i);
      svg.text(x + 32, -54, "", i == levels - 1 && deepest > i ? i + "+" : Integer.toString(i));
    }
  }
}
