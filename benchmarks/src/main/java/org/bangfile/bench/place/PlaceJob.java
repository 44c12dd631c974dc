package org.bangfile.bench.place;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.bangfile.bench.data.PointSet;
import org.bangfile.bench.fork.Job;
import org.bangfile.bench.fork.Schedule;
import org.bangfile.bench.fork.Timings;
import org.bangfile.bench.index.Side;
import org.bangfile.bench.workload.Probe;
import org.bangfile.lucene.BangSearcher;

/**
 * Times some {@link PlaceTasks} on one index, around places of its own, with the query cache off.
 */
public record PlaceJob(
    String pointsFile, Side side, String index, List<String> names, Schedule schedule)
    implements Job<Timings> {
  @Override
  public Timings run() throws IOException {
    Atlas atlas = new Atlas(PointSet.read(Path.of(pointsFile)));
    try (Directory directory = new MMapDirectory(Path.of(index));
        DirectoryReader reader = DirectoryReader.open(directory)) {
      IndexSearcher searcher =
          side == Side.BANG ? new BangSearcher(reader) : new IndexSearcher(reader);
      searcher.setQueryCache(null);
      Map<String, List<Probe>> probes = new LinkedHashMap<>();
      PlaceTasks.all()
          .forEach(
              (name, task) -> {
                if (names.contains(name.replace(PlaceTasks.OTHER_WAY, ""))) {
                  probes.put(
                      name,
                      new SplittableRandom(1987)
                          .ints(task.places(), 0, atlas.points().size())
                          .mapToObj(row -> task.probe().apply(searcher, atlas.place(row)))
                          .toList());
                }
              });
      return schedule.run(probes);
    }
  }

  @Override
  public Class<Timings> answerType() {
    return Timings.class;
  }
}
