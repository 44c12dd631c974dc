package org.bangfile.bench.fork;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bangfile.bench.data.PointSet;
import org.bangfile.bench.peer.BoxIndex;
import org.bangfile.bench.peer.Peer;
import org.bangfile.bench.workload.Probe;
import org.bangfile.file.DirectoryLimitException;

/** Builds a peer and times the tasks on it. One that refuses the points answers no task. */
public record PeerJob(
    Peer peer, String pointsFile, String scratchFile, List<TaskInput> inputs, Schedule schedule)
    implements Job<Timings> {

  @Override
  public Timings run() throws IOException {
    BoxIndex index;
    try {
      index = peer.build(PointSet.read(Path.of(pointsFile)), Path.of(scratchFile));
    } catch (DirectoryLimitException e) {
      return new Timings(Map.of(), Map.of());
    }
    // Compacting a tree of small objects puts it in the state that a long-lived one would be in.
    System.gc();
    Map<String, List<Probe>> tasks = new LinkedHashMap<>();
    for (TaskInput input : inputs) {
      tasks.put(input.task().name(), input.boxes().stream().map(index::prepare).toList());
    }
    Timings timings = schedule.run(tasks);
    Map<String, Double> pages = new LinkedHashMap<>();
    for (TaskInput input : inputs) {
      index.pagesRead(input.boxes()).ifPresent(mean -> pages.put(input.task().name(), mean));
    }
    return new Timings(timings.tasks(), pages);
  }

  @Override
  public Class<Timings> answerType() {
    return Timings.class;
  }
}
