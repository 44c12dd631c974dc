package org.bangfile.cli.picture;

import org.apache.lucene.util.FixedBitSet;

/** The pixels that hold a point. The picture's size thus follows its area, and not the index. */
final class Dots {
  private static final int MAX_PATH_LENGTH = 400_000;

  /** Fewer dots than this are drawn larger, or they would be lost on the page. */
  private static final int FEW = 20_000;

  private final int width;
  private final int height;
  private final FixedBitSet pixels;

  Dots(int width, int height) {
    this.width = width;
    this.height = height;
    this.pixels = new FixedBitSet(width * height);
  }

  void add(double x, double y) {
    pixels.set(Math.min((int) y, height - 1) * width + Math.min((int) x, width - 1));
  }

  /** Returns one SVG path, with dots as small as the limit on its length allows. */
  String toSvg() {
    Dots dots = this;
    int size = 1;
    String path = runs();
    while (path.length() > MAX_PATH_LENGTH) {
      dots = dots.halved();
      size *= 2;
      path = dots.runs();
    }
    String classes = pixels.cardinality() < FEW ? "points few" : "points";
    return "<path class=\"%s\" transform=\"scale(%s) translate(0 .5)\" d=\"%s\"/>"
        .formatted(classes, size, path);
  }

  private Dots halved() {
    Dots half = new Dots((width + 1) / 2, (height + 1) / 2);
    for (int i = 0; i < pixels.length(); i++) {
      if (pixels.get(i)) {
        half.add(i % width / 2.0, Math.floorDiv(i, width) / 2.0);
      }
    }
    return half;
  }

  /** Draws each run of pixels in a row as one stroke. */
  private String runs() {
    StringBuilder path = new StringBuilder();
    for (int y = 0; y < height; y++) {
      int pen = -1;
      for (int x = 0; x < width; x++) {
        int start = x;
        while (x < width && pixels.get(y * width + x)) {
          x++;
        }
        if (x > start) {
          path.append(pen < 0 ? "\nM" + start + " " + y : "m" + (start - pen) + " 0");
          path.append('h').append(x - start);
          pen = x;
        }
      }
    }
    return path.toString();
  }
}
