package org.bangfile.cli.engine;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.IOUtils;
import org.bangfile.FileOptions;
import org.bangfile.PointFiles;
import org.bangfile.cli.engine.EngineFile.Coding;
import org.bangfile.cli.table.ColumnType;
import org.bangfile.file.Engine;
import org.bangfile.file.PointFile;
import org.bangfile.internal.region.ZeroGap;

/**
 * Sets the keys of each row aside, since a file's domains must be known before its first insert.
 */
public final class EngineLoader implements Closeable {
  private static final int SAMPLE_SIZE = 16_384;

  private final Directory directory;
  private final IndexOutput out;
  private final ZeroGap.Finder[] gaps;
  private final long[] min;
  private final long[] max;
  private final List<long[]> sample = new ArrayList<>();
  private final SplittableRandom random = new SplittableRandom(0);
  private int rows;

  public EngineLoader(Directory directory, int dimensions) throws IOException {
    this.directory = directory;
    gaps = new ZeroGap.Finder[dimensions];
    Arrays.setAll(gaps, i -> new ZeroGap.Finder());
    min = new long[dimensions];
    max = new long[dimensions];
    // The name is one that Lucene removes, should this process be killed.
    out = directory.createTempOutput("_keys", "bang", IOContext.DEFAULT);
  }

  public void add(long[] keys) throws IOException {
    for (int i = 0; i < keys.length; i++) {
      out.writeLong(keys[i]);
      if (keys[i] != ColumnType.MISSING) {
        gaps[i].add(keys[i]);
        min[i] = Math.min(min[i], keys[i]);
        max[i] = Math.max(max[i], keys[i]);
      }
    }
    int slot = random.nextInt(++rows);
    if (sample.size() < SAMPLE_SIZE) {
      sample.add(keys.clone());
    } else if (slot < SAMPLE_SIZE) {
      sample.set(slot, keys.clone());
    }
  }

  /** Inserts every row into a new file. */
  public EngineFile load(Engine engine, Path path) throws IOException {
    out.close();
    FileOptions options = FileOptions.of(engine);
    List<Coding> codings = new ArrayList<>();
    for (int i = 0; i < gaps.length; i++) {
      int key = i;
      ZeroGap gap = gaps[key].gap();
      Coding coding = new Coding(gap, gap.floorKey(min[key]) - 1);
      codings.add(coding);
      List<Long> sampled = sample.stream().map(keys -> coding.floor(keys[key])).toList();
      options.key(coding.missing(), coding.floor(max[key]), sampled);
    }
    try (IndexInput in = directory.openInput(out.getName(), IOContext.DEFAULT);
        PointFile file = PointFiles.create(path, options)) {
      long[] keys = new long[gaps.length];
      for (int row = 0; row < rows; row++) {
        for (int key = 0; key < keys.length; key++) {
          keys[key] = codings.get(key).floor(in.readLong());
        }
        file.insert(keys, row);
      }
    }
    return new EngineFile(String.valueOf(path.getFileName()), List.copyOf(codings));
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(out, () -> directory.deleteFile(out.getName()));
  }
}
