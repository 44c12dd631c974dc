package org.bangfile.bench.peer;

import org.bangfile.bench.workload.Box;
import org.bangfile.bench.workload.Probe;

/** A structure built over a data set. */
public interface BoxIndex {
  /** Prepares a query that reports the number of each row in the box as a hit. */
  Probe prepare(Box box);
}
