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

/** Builds a peer in memory and times the tasks on it. */
public record PeerJob(Peer peer, String pointsFile, List<TaskInput> inputs, Schedule schedule)
    implements Job<Timings> {

  @Override
  public Timings run() throws IOException {
    BoxIndex index = peer.build(PointSet.read(Path.of(pointsFile)));
    // Compacting a tree of small objects puts it in the state that a long-lived one would be in.
    System.gc();
    Map<String, List<Probe>> tasks = new LinkedHashMap<>();
    for (TaskInput input : inputs) {
      tasks.put(input.task().name(), input.boxes().stream().map(index::prepare).toList());
    }
    return schedule.run(tasks);
  }

  @Override
  public Class<Timings> answerType() {
    return Timings.class;
  }
}
