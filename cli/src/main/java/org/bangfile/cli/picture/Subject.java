package org.bangfile.cli.picture;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/** A structure that can be drawn. Its points and corners are Lucene's packed values. */
interface Subject {
  /** Returns what it is, such as "BANG file". */
  String kind();

  /** Whether its regions may enclose one another. */
  boolean nests();

  /** Returns how many points it has, in how many parts. */
  String contents(int cells) throws IOException;

  List<Cell> cells(Axis x, Axis y) throws IOException;

  void forEachPoint(Consumer<byte[]> action) throws IOException;
}
