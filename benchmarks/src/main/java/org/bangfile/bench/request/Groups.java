package org.bangfile.bench.request;

import java.io.IOException;
import java.util.function.Supplier;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import org.bangfile.bench.workload.Probe;
import org.bangfile.bench.workload.Tally;
import org.bangfile.lucene.Aggregation;
import org.bangfile.lucene.BangSearcher;
import org.bangfile.lucene.Group;

/**
 * Aggregations: by {@code BangSearcher} where that is the searcher, and otherwise by collectors
 * that know the data to be single-valued and dense, and read its doc values in bulk.
 */
@SuppressWarnings("deprecation") // With one thread there is nothing for a manager to merge.
final class Groups {
  private static final int BATCH = 1024;

  private Groups() {}

  static Probe byInterval(IndexSearcher searcher, Sheet sheet, Supplier<Query> query) {
    String field = Sheet.NUMBERS.getFirst();
    long interval = sheet.interval();
    if (searcher instanceof BangSearcher bang) {
      return tally -> {
        for (Group group : bang.aggregate(query.get(), Aggregation.histogram(field, interval))) {
          tally.add(group.docCount(), group.docCount() * group.longKey());
        }
      };
    }
    long origin = Math.floorDiv(sheet.min(0), interval) * interval;
    int bars = (int) ((sheet.max(0) - origin) / interval + 1);
    return tally -> {
      int[] counts = new int[bars];
      searcher.search(
          query.get(),
          new Numbers(field) {
            @Override
            void accept(long[] values, int count) {
              for (int i = 0; i < count; i++) {
                counts[(int) ((values[i] - origin) / interval)]++;
              }
            }
          });
      for (int bar = 0; bar < bars; bar++) {
        tally.add(counts[bar], counts[bar] * (origin + bar * interval));
      }
    };
  }

  static Probe sum(IndexSearcher searcher, String field, Supplier<Query> query) {
    if (searcher instanceof BangSearcher bang) {
      return tally -> {
        Group all = bang.aggregate(query.get(), Aggregation.all().withLongStats(field)).getFirst();
        tally.add(all.docCount(), all.longStats(field).getSum());
      };
    }
    return tally ->
        searcher.search(
            query.get(),
            new Numbers(field) {
              @Override
              void accept(long[] values, int count) {
                long sum = 0;
                for (int i = 0; i < count; i++) {
                  sum += values[i];
                }
                tally.add(count, sum);
              }
            });
  }

  static Probe byKeyword(IndexSearcher searcher, Supplier<Query> query) {
    if (searcher instanceof BangSearcher bang) {
      return tally -> {
        for (Group group : bang.aggregate(query.get(), Aggregation.terms(Sheet.KEYWORD))) {
          tally.add(group.docCount(), group.docCount() * checksum(group.term()));
        }
      };
    }
    return tally -> searcher.search(query.get(), new Keywords(tally));
  }

  static long checksum(BytesRef term) {
    // The hash of a BytesRef differs from one JVM to the next.
    return StringHelper.murmurhash3_x86_32(term, 0);
  }

  private abstract static class Numbers extends Batches {
    private final String field;
    private final long[] batch = new long[BATCH];
    private NumericDocValues values = DocValues.emptyNumeric();

    Numbers(String field) {
      super(BATCH);
      this.field = field;
    }

    abstract void accept(long[] numbers, int count);

    @Override
    protected void doSetNextReader(LeafReaderContext context) throws IOException {
      values = DocValues.unwrapSingleton(DocValues.getSortedNumeric(context.reader(), field));
    }

    @Override
    void accept(int[] docs, int count) throws IOException {
      values.longValues(count, docs, batch, 0);
      accept(batch, count);
    }
  }

  private static final class Keywords extends Batches {
    private final Tally tally;
    private SortedDocValues values = DocValues.emptySorted();
    private int[] counts = {};

    Keywords(Tally tally) {
      super(BATCH);
      this.tally = tally;
    }

    @Override
    protected void doSetNextReader(LeafReaderContext context) throws IOException {
      values = DocValues.unwrapSingleton(DocValues.getSortedSet(context.reader(), Sheet.KEYWORD));
      counts = new int[values.getValueCount()];
    }

    @Override
    void accept(int[] docs, int count) throws IOException {
      for (int i = 0; i < count; i++) {
        if (values.advanceExact(docs[i])) {
          counts[values.ordValue()]++;
        }
      }
    }

    @Override
    public void finish() throws IOException {
      super.finish();
      for (int ord = 0; ord < counts.length; ord++) {
        if (counts[ord] > 0) {
          tally.add(counts[ord], counts[ord] * checksum(values.lookupOrd(ord)));
        }
      }
    }
  }
}
