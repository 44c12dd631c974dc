package org.bangfile.bench.fork;

import java.io.IOException;

/**
 * The work of one forked JVM. Both the job and its answer travel as JSON.
 *
 * @param <A> the answer
 */
public interface Job<A> {
  A run() throws IOException;

  Class<A> answerType();
}
