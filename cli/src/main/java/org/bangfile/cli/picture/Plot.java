package org.bangfile.cli.picture;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.bangfile.cli.picture.Ruler.Tick;

/** Draws the cells and the points that lie within two rulers. Its origin is its top left corner. */
record Plot(View view, Ruler across, Ruler up) {
  /** The colours of a region, by its nesting. The last also serve for all deeper ones. */
  static final List<Colours> COLOURS =
      List.of(
          new Colours("#8794a7", "#f6f7f9"),
          new Colours("#1971c2", "#d8ebfd"),
          new Colours("#099268", "#c9f2df"),
          new Colours("#e8590c", "#ffe5b8"),
          new Colours("#c2255c", "#fcc9dc"));

  private static final int MAX_CELLS = 1500;

  record Colours(String edge, String fill) {}

  private record Drawn(Cell cell, Box exact, Box shown) {}

  /** Draws the plot, and returns how many cells it left out as too small or too many. */
  int draw(Svg svg, List<Cell> cells) throws IOException {
    List<Cell> outermostFirst =
        cells.stream()
            .filter(cell -> box(cell).area() > 0)
            .sorted(Comparator.comparingDouble(cell -> -box(cell).area()))
            .limit(MAX_CELLS)
            .sorted(Comparator.comparingInt(Cell::nesting))
            .toList();
    List<Drawn> drawn = new ArrayList<>();
    svg.add("<g class=\"regions\">");
    for (Cell cell : outermostFirst) {
      drawn.add(place(cell, drawn));
      drawRegion(svg, cell, drawn.getLast().shown());
    }
    svg.add("</g>");
    svg.add("%s", dots().toSvg());
    drawTicks(svg);
    return cells.size() - drawn.size();
  }

  private Box box(Cell cell) {
    return new Box(
        across.offset(cell.minX()),
        up.pixels() - up.offset(cell.maxY()),
        across.offset(cell.maxX()),
        up.pixels() - up.offset(cell.minY()));
  }

  private Drawn place(Cell cell, List<Drawn> before) {
    Box exact = box(cell);
    for (Drawn outer : before.reversed()) {
      if (outer.cell().nesting() < cell.nesting() && outer.exact().contains(exact)) {
        return new Drawn(cell, exact, exact.setInside(outer.shown()));
      }
    }
    return new Drawn(cell, exact, exact);
  }

  private static void drawRegion(Svg svg, Cell cell, Box box) {
    svg.add(
        "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" class=\"n%d\">"
            + "<title>%s</title></rect>",
        box.left(),
        box.top(),
        box.width(),
        box.height(),
        Math.min(cell.nesting(), COLOURS.size() - 1),
        Svg.escape(cell.label()));
  }

  private Dots dots() throws IOException {
    Dots dots = new Dots(across.pixels(), up.pixels());
    view.subject()
        .forEachPoint(
            point -> {
              double x = view.x().value(point);
              double y = view.y().value(point);
              if (x >= across.min() && x <= across.max() && y >= up.min() && y <= up.max()) {
                dots.add(across.offset(x), up.pixels() - up.offset(y));
              }
            });
    return dots;
  }

  private void drawTicks(Svg svg) {
    for (Tick tick : across.ticks(view.x().time())) {
      svg.text(tick.offset(), up.pixels() + 20, "tick middle", tick.label());
    }
    for (Tick tick : up.ticks(view.y().time())) {
      svg.text(-8, up.pixels() - tick.offset() + 4, "tick end", tick.label());
    }
  }
}
