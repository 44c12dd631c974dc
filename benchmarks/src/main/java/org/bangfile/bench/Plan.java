package org.bangfile.bench;

import java.util.List;
import org.bangfile.bench.fork.Schedule;
import org.bangfile.bench.index.Layout;
import org.bangfile.bench.peer.Peer;
import org.bangfile.bench.workload.Box;
import org.bangfile.bench.workload.Schema;
import org.bangfile.bench.workload.Task;
import org.jspecify.annotations.Nullable;

/**
 * What to measure on every data set, and for how long.
 *
 * @param indexing the schemas whose cost of writing is measured
 * @param area what the grid tasks cover, or null for the bounds of each set
 */
record Plan(
    List<Task> tasks,
    List<Layout> layouts,
    List<Peer> peers,
    List<Schema> indexing,
    @Nullable Box area,
    int forks,
    Schedule schedule,
    List<String> jvmFlags) {}
