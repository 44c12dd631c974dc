package org.bangfile.cli.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.bangfile.PointFiles;
import org.bangfile.cli.table.ColumnType;
import org.bangfile.file.Hit;
import org.bangfile.file.PointFile;
import org.bangfile.internal.region.ZeroGap;
import org.jspecify.annotations.Nullable;

/**
 * The standalone file of an index, as its commit data describes it. A record's id is its row's doc.
 *
 * @param name one of {@link #NAMES}
 */
public record EngineFile(String name, List<Coding> codings) {
  /** A new file takes the name that the old one does not have, so one commit replaces both. */
  public static final List<String> NAMES = List.of("points-1.bang", "points-2.bang");

  private static final String NAME_KEY = "bang.engine.file";
  private static final String CODING_KEY = "bang.engine.key.";

  /**
   * Maps a column's keys onto a narrow domain, which engines halve better.
   *
   * @param missing the key in the file for a row without a value, just below all the others
   */
  public record Coding(ZeroGap gap, long missing) {
    long floor(long key) {
      return key == ColumnType.MISSING ? missing : Math.max(missing, gap.floorKey(key));
    }

    long ceil(long key) {
      return key == ColumnType.MISSING ? missing : Math.max(missing + 1, gap.ceilKey(key));
    }

    long decode(long key) {
      return key == missing ? ColumnType.MISSING : gap.value(key);
    }
  }

  /** Returns null if the index has no such file. */
  public static @Nullable EngineFile fromCommitData(Map<String, String> data) {
    String name = data.get(NAME_KEY);
    if (name == null || !NAMES.contains(name)) {
      return null;
    }
    List<Coding> codings = new ArrayList<>();
    for (String text; (text = data.get(CODING_KEY + codings.size())) != null; ) {
      long[] numbers = Arrays.stream(text.split(" ", -1)).mapToLong(Long::parseLong).toArray();
      codings.add(new Coding(new ZeroGap(numbers[0], numbers[1]), numbers[2]));
    }
    return new EngineFile(name, List.copyOf(codings));
  }

  public Map<String, String> toCommitData() {
    Map<String, String> data = new HashMap<>(Map.of(NAME_KEY, name));
    for (int i = 0; i < codings.size(); i++) {
      ZeroGap gap = codings.get(i).gap;
      data.put(
          CODING_KEY + i,
          gap.lastNegative() + " " + gap.firstPositive() + " " + codings.get(i).missing);
    }
    return data;
  }

  public PointFile open(Path folder) throws IOException {
    return PointFiles.openReadOnly(folder.resolve(name));
  }

  /** Reports the records in a box of the columns' keys. */
  public void search(PointFile file, long[] min, long[] max, Consumer<Hit> hits)
      throws IOException {
    file.range(low(min), high(max)).forEach(hits);
  }

  /** Returns the file's keys for the lower corner of a box. */
  public long[] low(long[] min) {
    return IntStream.range(0, min.length).mapToLong(i -> codings.get(i).ceil(min[i])).toArray();
  }

  /** Returns the file's keys for the upper corner of a box. */
  public long[] high(long[] max) {
    return IntStream.range(0, max.length).mapToLong(i -> codings.get(i).floor(max[i])).toArray();
  }

  /** Turns keys of the file into those of the columns. */
  public long[] decode(long[] keys) {
    long[] decoded = new long[keys.length];
    Arrays.setAll(decoded, i -> codings.get(i).decode(keys[i]));
    return decoded;
  }
}
