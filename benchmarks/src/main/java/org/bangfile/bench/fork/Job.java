package org.bangfile.bench.fork;

import java.io.IOException;

/**
 * The work of one forked JVM. Both the job and its answer travel as JSON.
 *
 * @param <A> the answer
 */
public sealed interface Job<A> permits SearchJob, PeerJob, IndexJob, LoadJob, ScaleJob {
  A run() throws IOException;

  Class<A> answerType();
}
