package org.bangfile.cli.index;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.Directory;
import org.bangfile.cli.input.Overrides;
import org.bangfile.cli.input.Source;
import org.bangfile.cli.table.InputException;
import org.bangfile.file.Engine;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** A commit or a file that lands after a folder was claimed is left whole. */
public class OutputFolderTest {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  @Test
  public void aLaterCommitIsNeitherWrittenOverNorUndone() throws IOException {
    Path table = Files.writeString(temporary.newFile().toPath(), "a,b\n1,2\n");
    Path out = temporary.getRoot().toPath().resolve("index");
    Request request = new Request(List.of(), List.of(), Engine.GRID, new Overrides(), false);
    // The first round finds no index, and the second replaces one.
    for (int round = 0; round < 2; round++) {
      OutputFolder folder = OutputFolder.claim(out, true);
      try (Source source = Source.of(table, InputStream.nullInputStream())) {
        TableIndexer.create(List.of(source), request, out, true);
      }
      String refusal = assertThrows(InputException.class, folder::begin).toString();
      assertTrue(refusal, refusal.contains("another process wrote"));
      folder.abandon();
      try (OpenIndex index = OpenIndex.at(out)) {
        assertEquals(1, index.reader().numDocs());
      }
    }
  }

  @Test
  public void aLaterFileIsNotDeleted() throws IOException {
    Path out = temporary.newFolder().toPath();
    OutputFolder folder = OutputFolder.claim(out, false);
    List<String> names = List.of("_notes.txt", "segments.txt", "segments_1", "points-1.bang");
    for (String name : names) {
      Files.writeString(out.resolve(name), "mine");
    }
    try (Directory directory = folder.open();
        IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
      folder.begin();
      String refusal = assertThrows(IOException.class, writer::commit).getMessage();
      assertTrue(refusal, refusal.contains("segments_1 is in the way"));
      writer.rollback();
      folder.abandon();
    }
    for (String name : names) {
      assertEquals("mine", Files.readString(out.resolve(name)));
    }
  }
}
