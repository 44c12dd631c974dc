/** What is asked of an index: the tasks, their boxes, and the Lucene queries made from them. */
@NullMarked
package org.bangfile.bench.workload;

import org.jspecify.annotations.NullMarked;
