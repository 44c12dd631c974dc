/**
 * The timed jobs. Each contender runs in a JVM of its own, which reads a job and writes its answer
 * as JSON.
 */
@NullMarked
package org.bangfile.bench.fork;

import org.jspecify.annotations.NullMarked;
