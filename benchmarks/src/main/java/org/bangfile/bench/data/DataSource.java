package org.bangfile.bench.data;

import java.io.IOException;
import java.util.function.Consumer;

/** A data set that has been named but not yet loaded. */
public interface DataSource {
  /** The name shown in reports. */
  String name();

  /** A text that changes whenever the points would, so that they can be cached under it. */
  String fingerprint() throws IOException;

  /** Loads the points, telling {@code notes} of anything that was left out. */
  PointSet load(Consumer<String> notes) throws IOException;
}
