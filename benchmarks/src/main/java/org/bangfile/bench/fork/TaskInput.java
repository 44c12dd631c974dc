package org.bangfile.bench.fork;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.bangfile.bench.data.Encoding;
import org.bangfile.bench.data.Json;
import org.bangfile.bench.workload.Box;
import org.bangfile.bench.workload.Task;

/** A task with its boxes made. Every contender reads them from the same file. */
public record TaskInput(Task task, Encoding encoding, String boxesFile) {
  public List<Box> boxes() throws IOException {
    return List.of(Json.read(Path.of(boxesFile), Box[].class));
  }
}
