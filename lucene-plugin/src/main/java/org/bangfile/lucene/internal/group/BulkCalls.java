package org.bangfile.lucene.internal.group;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.search.DocIdStream;

/** The bulk calls that only the later of the supported Lucene releases have. */
final class BulkCalls {
  private static final boolean HAS_INTO_ARRAY = has(DocIdStream.class, "intoArray");
  private static final boolean HAS_LONG_VALUES = has(NumericDocValues.class, "longValues");

  private BulkCalls() {}

  private static boolean has(Class<?> type, String name) {
    return Arrays.stream(type.getMethods()).anyMatch(method -> method.getName().equals(name));
  }

  /** Moves the next docs of a stream to an array. Returns 0 at its end, or if it cannot. */
  static int intoArray(DocIdStream stream, int[] docs) {
    return HAS_INTO_ARRAY ? stream.intoArray(docs) : 0;
  }

  /** Reads the values of some docs, each of which has one. */
  static void longValues(NumericDocValues from, int count, int[] docs, long[] values)
      throws IOException {
    if (HAS_LONG_VALUES) {
      from.longValues(count, docs, values, 0);
      return;
    }
    for (int i = 0; i < count; i++) {
      from.advanceExact(docs[i]);
      values[i] = from.longValue();
    }
  }
}
