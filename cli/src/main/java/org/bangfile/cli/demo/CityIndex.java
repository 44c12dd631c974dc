package org.bangfile.cli.demo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.bangfile.cli.index.OpenIndex;

/** Indexes the cities. The codec is all that differs between the two sides of the demo. */
public final class CityIndex {
  private CityIndex() {}

  /** Writes one segment, in which a city's doc id is its place in the list, and opens it. */
  public static OpenIndex build(List<City> cities, Codec codec, Path folder) throws IOException {
    IndexWriterConfig config =
        new IndexWriterConfig()
            .setCodec(codec)
            .setRAMBufferSizeMB(64)
            .setMergePolicy(new LogDocMergePolicy());
    try (Directory directory = FSDirectory.open(folder);
        IndexWriter writer = new IndexWriter(directory, config)) {
      for (City city : cities) {
        writer.addDocument(city.toDocument());
      }
      writer.forceMerge(1);
    }
    return OpenIndex.at(folder);
  }
}
