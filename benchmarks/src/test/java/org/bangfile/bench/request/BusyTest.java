package org.bangfile.bench.request;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.SearcherFactory;
import org.apache.lucene.search.SearcherManager;
import org.bangfile.bench.data.BenchException;
import org.bangfile.bench.data.Encoding;
import org.bangfile.bench.data.PointSet;
import org.bangfile.bench.fork.Timings.Answer;
import org.jspecify.annotations.Nullable;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class BusyTest {
  private static final long[] VALUES = LongStream.range(0, 300).toArray();
  private static final Sheet SHEET =
      new Sheet(new PointSet(Encoding.INT, VALUES, VALUES, VALUES, new long[VALUES.length]));
  private static final List<RequestJob.Case> CASES =
      RequestRun.cases(SHEET, "three-ranges-10 count"::equals);

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void aWrongAnswerUnderLoadFailsTheRun() throws IOException {
    SearcherFactory offByOne =
        new SearcherFactory() {
          @Override
          public IndexSearcher newSearcher(IndexReader reader, @Nullable IndexReader previous) {
            return new IndexSearcher(reader) {
              @Override
              public int count(Query query) throws IOException {
                return super.count(query) + 1;
              }
            };
          }
        };
    try (BusyNode node = new BusyNode(SHEET, Store.DERIVED, folder.newFolder().toPath())) {
      node.update();
      node.searchers.maybeRefreshBlocking();
      // The manager that is given this reference releases it.
      DirectoryReader reader = (DirectoryReader) node.searchers.acquire().getIndexReader();
      assertEquals(VALUES.length, reader.numDocs());
      assertEquals(VALUES.length + 1, reader.maxDoc());
      try (SearcherManager wrong = new SearcherManager(reader, offByOne)) {
        BusyClient client = new BusyClient(SHEET, Store.DERIVED, wrong, CASES, 0);
        client.search(() -> false);
        BenchException e = assertThrows(BenchException.class, client::checkSamples);
        assertTrue(e.getMessage(), e.getMessage().contains("but a plain searcher"));
      }
    }
  }

  @Test
  public void sidesThatDifferAtTheEndFailTheRun() {
    List<BusyJob.Outcome> sides = List.of(outcome(5), outcome(5), outcome(6));
    List<Store> stores = RequestRun.storesFor(SHEET);
    BenchException e =
        assertThrows(BenchException.class, () -> BusyRun.check(CASES, stores, sides));
    assertTrue(e.getMessage(), e.getMessage().contains("DERIVED has other answers"));
  }

  private static BusyJob.Outcome outcome(long hits) {
    return new BusyJob.Outcome(List.of(), 0, 0, 0, 0, 0, List.of(List.of(new Answer(hits, 0))));
  }
}
