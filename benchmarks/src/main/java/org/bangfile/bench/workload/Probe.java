package org.bangfile.bench.workload;

import java.io.IOException;

/** One query, built and bound to its index, so that running it is all that is left to time. */
@FunctionalInterface
public interface Probe {
  void run(Tally tally) throws IOException;
}
