package org.bangfile.bench.fork;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.util.IOUtils;
import org.bangfile.bench.index.Side;
import org.bangfile.bench.workload.LuceneProbes;
import org.bangfile.bench.workload.Probe;
import org.bangfile.bench.workload.Schema;

/**
 * Times the tasks on one side's indexes.
 *
 * @param indexes the path of the index for each schema that the tasks use
 */
public record SearchJob(
    Side side, Map<Schema, String> indexes, List<TaskInput> inputs, Schedule schedule)
    implements Job<Timings> {

  @Override
  public Timings run() throws IOException {
    List<Closeable> open = new ArrayList<>();
    try {
      Map<Schema, IndexSearcher> searchers = new EnumMap<>(Schema.class);
      for (Map.Entry<Schema, String> index : indexes.entrySet()) {
        Directory directory = new MMapDirectory(Path.of(index.getValue()));
        open.add(directory);
        DirectoryReader reader = DirectoryReader.open(directory);
        open.add(reader);
        IndexSearcher searcher = new IndexSearcher(reader);
        searcher.setQueryCache(null);
        searchers.put(index.getKey(), searcher);
      }
      Map<String, List<Probe>> tasks = new LinkedHashMap<>();
      for (TaskInput input : inputs) {
        IndexSearcher searcher = Objects.requireNonNull(searchers.get(input.task().schema()));
        LuceneProbes probes =
            new LuceneProbes(searcher, input.task(), input.encoding(), side::accelerate);
        tasks.put(input.task().name(), probes.build(input.boxes()));
      }
      return schedule.run(tasks);
    } finally {
      IOUtils.close(open.reversed());
    }
  }

  @Override
  public Class<Timings> answerType() {
    return Timings.class;
  }
}
