package org.bangfile.bench.request;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.bangfile.bench.fork.Job;
import org.bangfile.bench.fork.Schedule;
import org.bangfile.bench.fork.Timings;
import org.bangfile.bench.workload.Probe;

/** Times some requests on one index, with the query cache off. */
public record RequestJob(
    String sheetFile, Store store, String index, List<RequestJob.Case> cases, Schedule schedule)
    implements Job<Timings> {
  /** One request, for each of some filters. */
  public record Case(String name, Request request, List<Filter> filters) {}

  @Override
  public Timings run() throws IOException {
    Sheet sheet = Sheet.read(sheetFile);
    try (Directory directory = new MMapDirectory(Path.of(index));
        DirectoryReader reader = DirectoryReader.open(directory)) {
      IndexSearcher searcher = store.searcher(reader);
      Map<String, List<Probe>> tasks = new LinkedHashMap<>();
      for (Case each : cases) {
        List<Probe> probes = new ArrayList<>();
        for (Filter filter : each.filters) {
          Query query = store.query(sheet, filter);
          probes.add(each.request.probe(searcher, sheet, () -> query));
        }
        tasks.put(each.name, probes);
      }
      return schedule.run(tasks);
    }
  }

  @Override
  public Class<Timings> answerType() {
    return Timings.class;
  }
}
