package org.bangfile.cli.picture;

/** A rectangle in pixels, counted from the top left. */
record Box(double left, double top, double right, double bottom) {
  private static final double GAP = 3;

  double width() {
    return right - left;
  }

  double height() {
    return bottom - top;
  }

  double area() {
    return width() * height();
  }

  boolean contains(Box other) {
    return left <= other.left && top <= other.top && right >= other.right && bottom >= other.bottom;
  }

  /** Pulls in the edges that touch those of the outer box, which they would hide. */
  Box setInside(Box outer) {
    double gapX = Math.min(GAP, Math.min(width(), outer.width()) / 4);
    double gapY = Math.min(GAP, Math.min(height(), outer.height()) / 4);
    return new Box(
        Math.clamp(left, outer.left + gapX, outer.right - gapX),
        Math.clamp(top, outer.top + gapY, outer.bottom - gapY),
        Math.clamp(right, outer.left + gapX, outer.right - gapX),
        Math.clamp(bottom, outer.top + gapY, outer.bottom - gapY));
  }
}
