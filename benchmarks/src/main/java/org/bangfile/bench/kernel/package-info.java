/** JMH benchmarks of the codec's scan kernels. */
@NullMarked
package org.bangfile.bench.kernel;

import org.jspecify.annotations.NullMarked;
