package org.bangfile.lucene;

import static org.junit.Assert.assertEquals;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.util.TestUtil;
import org.apache.lucene.util.IOUtils;

/** The same docs, under the same ids, in one stock segment and in one BANG segment. */
final class TwinIndexes implements Closeable {
  final IndexSearcher stock;
  final IndexSearcher bang;

  /** Searches the BANG segment through a {@link CheckedReader}. */
  final IndexSearcher checked;

  TwinIndexes(Codec codec, List<Document> docs) throws IOException {
    stock = index(TestUtil.getDefaultCodec(), docs);
    bang = index(codec, docs);
    checked = Searches.plain(CheckedReader.wrap(bang.getIndexReader()));
  }

  private static IndexSearcher index(Codec codec, List<Document> docs) throws IOException {
    Directory directory = new ByteBuffersDirectory();
    IndexWriterConfig config = new IndexWriterConfig().setCodec(codec).setRAMBufferSizeMB(256);
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      for (Document doc : docs) {
        writer.addDocument(doc);
      }
    }
    return Searches.plain(DirectoryReader.open(directory));
  }

  DirectoryReader bangReader() {
    return (DirectoryReader) bang.getIndexReader();
  }

  /** Checks that a query has the hits of a stock one, on both indexes, and returns them. */
  List<Integer> assertSame(Query expected, Query actual) throws IOException {
    List<Integer> hits = Searches.hits(stock, expected);
    for (IndexSearcher searcher : List.of(stock, bang, checked)) {
      assertEquals(actual.toString(), hits, Searches.hits(searcher, actual));
      assertEquals(actual.toString(), hits.size(), searcher.count(actual));
    }
    return hits;
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(stock.getIndexReader(), bang.getIndexReader());
  }
}
