package org.bangfile.bench.request;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.bangfile.bench.fork.Forks;
import org.bangfile.bench.fork.Schedule;

/**
 * What a run of requests works with.
 *
 * @param kept where stock indexes are kept
 * @param scratch where ours go, since the codec is what changes between runs
 * @param picks chooses among the names of the cells
 */
public record Bench(
    Sheet sheet,
    Path sheetFile,
    Path kept,
    Path scratch,
    List<String> jvmFlags,
    int forkCount,
    Schedule schedule,
    Predicate<String> picks,
    PrintWriter log) {

  Forks forks() {
    return new Forks(jvmFlags, scratch);
  }

  String index(Arrangement arrangement, Store store, boolean floor) throws IOException {
    return arrangement.build(store.isStock() ? kept : scratch, sheet, store, floor).toString();
  }

  void note(String step) {
    log.println(step);
    log.flush();
  }
}
