package org.bangfile.bench.peer;

import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import org.bangfile.bench.workload.Box;
import org.bangfile.bench.workload.Probe;

/** A structure built over a data set. */
public interface BoxIndex {
  /** Prepares a query that reports the number of each row in the box as a hit. */
  Probe prepare(Box box);

  /** Returns the mean pages that a box reads when none is buffered, if the index has pages. */
  default OptionalDouble pagesRead(List<Box> boxes) throws IOException {
    return OptionalDouble.empty();
  }
}
