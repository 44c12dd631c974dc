package example;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.bangfile.lucene.BangCodec;
import org.bangfile.lucene.BangQuery;

/** Adds a grid of points to an index, and fails unless it finds those of every run so far. */
public final class App {
  private App() {}

  public static void main(String[] arguments) throws IOException {
    try (Directory directory = FSDirectory.open(Path.of(arguments[0]))) {
      IndexWriterConfig config = new IndexWriterConfig().setCodec(BangCodec.create());
      try (IndexWriter writer = new IndexWriter(directory, config)) {
        for (int i = 0; i < 10_000; i++) {
          writer.addDocument(List.of(new IntPoint("pair", i % 100, i / 100)));
        }
      }
      try (DirectoryReader reader = DirectoryReader.open(directory)) {
        BangQuery query = BangQuery.ints("pair").between(10, 19).lessThan(5).build();
        int hits = new IndexSearcher(reader).count(query);
        if (hits != 50 * Integer.parseInt(arguments[1])) {
          throw new AssertionError(hits + " hits in run " + arguments[1]);
        }
      }
    }
  }
}
