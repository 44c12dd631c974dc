package org.bangfile.cli.picture;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.apache.lucene.document.LongPoint;
import org.bangfile.cli.engine.EngineFile;
import org.bangfile.cli.engine.Nesting;
import org.bangfile.file.Engine;
import org.bangfile.file.PointFile;
import org.bangfile.internal.engine.Inspector;
import org.bangfile.internal.engine.Inspector.Area;

/** A standalone file. The empty regions of a grid are drawn too. */
record EngineSubject(EngineFile description, PointFile file) implements Subject {
  private Engine engine() {
    return new Inspector(file).settings().engine();
  }

  @Override
  public String kind() {
    return switch (engine()) {
      case BANG -> "BANG file";
      case GRID -> "Grid file";
      case MULTILEVEL_GRID -> "Multilevel grid file";
      case MDEH -> "Extendible hashing";
      case KD_TREE -> "k-d PR tree";
    };
  }

  @Override
  public boolean nests() {
    return engine() == Engine.BANG;
  }

  @Override
  public String contents(int cells) throws IOException {
    long buckets = file.statistics().buckets();
    return String.format(
        Locale.ROOT,
        "%,d points in %,d buckets%s",
        file.statistics().records(),
        buckets,
        cells > buckets ? ", beside " + (cells - buckets) + " empty regions" : "");
  }

  @Override
  public List<Cell> cells(Axis x, Axis y) throws IOException {
    List<Area> areas = new Inspector(file).areas();
    Nesting nesting = new Nesting(areas);
    return areas.stream()
        .map(
            area ->
                Cell.of(x, y, pack(area.min()), pack(area.max()), nesting.of(area), label(area)))
        .toList();
  }

  private static String label(Area area) {
    return (area.region() == null ? "" : area.region() + ": ") + area.slots() + " slots in use";
  }

  @Override
  public void forEachPoint(Consumer<byte[]> action) throws IOException {
    file.partialMatch(new Long[description.codings().size()])
        .forEach(hit -> action.accept(pack(hit.keys())));
  }

  private byte[] pack(long[] keys) {
    return LongPoint.pack(description.decode(keys)).bytes;
  }
}
