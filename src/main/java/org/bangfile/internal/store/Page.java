package org.bangfile.internal.store;

import java.nio.ByteBuffer;
import java.util.function.Function;

/** The decoded contents of a page, as the buffer holds them. */
public interface Page {
  /** The number of no page. */
  int NONE = 0;

  /** Encodes the contents, which must fit at any time that the store could be asked for a page. */
  void write(ByteBuffer out);

  /**
   * One kind of page.
   *
   * @param <P> its decoded form
   */
  record Type<P extends Page>(Class<P> type, Function<ByteBuffer, P> decoder) {}
}
