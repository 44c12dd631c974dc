package org.bangfile.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.FieldsConsumer;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.lucene104.Lucene104Codec;
import org.apache.lucene.codecs.lucene104.Lucene104PostingsFormat;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.bangfile.cli.CommandTestCase.Outcome;
import org.junit.Test;

public class ConvertAndCheckTest extends CommandTestCase {
  private static final String TABLE = "a,b,name\n1,2,x\n3,4,y\n5,6,z\n";

  private Path engineIndex() throws IOException {
    Path folder = newPath();
    bang("index", file(TABLE), "--engine", "grid", "--out", folder).ok();
    return folder;
  }

  private static List<Path> filesOf(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  @Test
  public void thereAndBack() throws IOException {
    for (Path index : List.of(index(TABLE, "a,b"), engineIndex())) {
      assertContains(bang("convert", index, "--to", "stock").err(), "Converted 1 of 1 segments");
      assertContains(bang("convert", index, "--to", "stock").err(), "Converted 0 of 1 segments");
      assertContains(bang("check", index).ok(), "Lucene104, 3 docs: ok");
      assertEquals(2, count(index, "a:[2 TO 9] AND b:*"));
      assertContains(bang("convert", index, "--to", "bang").err(), "Converting: ");
      assertContains(bang("check", index).ok(), "Bang104, 3 docs: ok");
      assertEquals("a,b,name\n3,4,y\n", bang("query", index, "a:3 AND b:4").ok());
    }
  }

  @Test
  public void checkNamesWhatItRead() throws IOException {
    Path place = newPath();
    bang("index", file(TABLE), "--geo", "a,b", "--out", place).ok();
    assertContains(bang("check", place).ok(), "BANG file of a,b in _1: ok");
    Path index = engineIndex();
    String standalone = "standalone file points-1.bang, 3 records: ok";
    assertContains(bang("check", index).ok(), standalone);
    assertContains(bang("check", index.resolve("points-1.bang")).ok(), standalone);
    Files.delete(index.resolve("points-1.bang"));
    assertContains(bang("check", index).out(), "DAMAGED: it is missing");
  }

  @Test
  public void checkFindsDamageInAnyFile() throws IOException {
    for (Path index : List.of(index(TABLE, "a,b"), engineIndex())) {
      for (Path file : filesOf(index)) {
        byte[] whole = Files.readAllBytes(file);
        if (whole.length > 0) {
          byte[] damaged = whole.clone();
          damaged[whole.length - 20] ^= 1;
          Files.write(file, damaged);
          Outcome outcome = bang("check", index);
          assertEquals(file + ": " + outcome, 1, outcome.exit());
          assertContains(outcome.err(), "damaged");
          assertFalse(outcome.err(), outcome.err().contains("\tat "));
          Files.write(file, whole);
        }
      }
    }
  }

  @Test
  public void aFormatThatIsNotHereIsNoDamage() throws IOException {
    PostingsFormat stock = new Lucene104PostingsFormat();
    PostingsFormat foreign =
        new PostingsFormat("Foreign") {
          @Override
          public FieldsConsumer fieldsConsumer(SegmentWriteState state) throws IOException {
            return stock.fieldsConsumer(state);
          }

          @Override
          public FieldsProducer fieldsProducer(SegmentReadState state) throws IOException {
            return stock.fieldsProducer(state);
          }
        };
    Codec codec =
        new Lucene104Codec() {
          @Override
          public PostingsFormat getPostingsFormatForField(String field) {
            return foreign;
          }
        };
    Path index = newPath();
    try (Directory directory = FSDirectory.open(index);
        IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig().setCodec(codec))) {
      writer.addDocument(List.of(new StringField("id", "1", Field.Store.NO)));
    }
    bang("check", index).refused("cannot check _0", "Foreign");
    assertContains(bang("convert", index, "--to", "bang").err(), "Converted 1 of 1");
  }

  @Test
  public void aCodecThatIsNotHereIsNamedByEveryCommand() throws IOException {
    Codec foreign = new FilterCodec("Foreign", Codec.getDefault()) {};
    Path index = newPath();
    try (Directory directory = FSDirectory.open(index);
        IndexWriter writer =
            new IndexWriter(directory, new IndexWriterConfig().setCodec(foreign))) {
      writer.addDocument(List.of(new StringField("id", "1", Field.Store.NO)));
    }
    for (Outcome outcome :
        List.of(
            bang("index", file(TABLE), "--out", index),
            bang("query", index, "*:*"),
            bang("inspect", index),
            bang("convert", index, "--to", "bang"),
            bang("check", index))) {
      outcome.refused("cannot open", "Foreign");
    }
  }

  @Test
  public void refusals() throws IOException {
    Path empty = temporary.newFolder().toPath();
    bang("convert", empty, "--to", "bang").refused("holds no Lucene index");
    bang("check", empty).refused("holds no Lucene index and no standalone file");
    assertEquals(List.of(), filesOf(empty));
    bang("convert", newPath(), "--to", "bang").refused("there is no folder");
    bang("check", newPath()).refused("there is no folder or file");
    bang("check", file(TABLE)).refused("is not a Bangfile file");

    Path index = index(TABLE, "a,b");
    assertEquals(2, bang("convert", index, "--to", "bkd").exit());
    try (Directory directory = FSDirectory.open(index);
        IndexWriter unused = new IndexWriter(directory, new IndexWriterConfig())) {
      bang("convert", index, "--to", "stock").refused("another process is writing");
      bang("check", index).ok();
    }
  }

  /** What {@code bang index} stored in its first release. The folder must never change. */
  @Test
  public void formatVersion1Opens() throws Exception {
    Path fixtures = Path.of(getClass().getResource("/format-1").toURI());
    for (String engine : List.of("lucene", "bang")) {
      Path index = fixtures.resolve(engine);
      bang("check", index).ok();
      assertEquals(
          "name,lat,lon,size,price,seen\nb,-33.5,151.25,,-0.5,2024-02-29T12:30:00Z\n",
          bang("query", index, "geo:[-40,150 TO 0,-170] AND seen:2024-02-29 AND name:b*").ok());
      assertEquals(2, count(index, "size:[1 TO *] AND price:*"));
      assertContains(
          bang("query", index, "size:>=1", "--count", "--explain").err(),
          "one walk for the box",
          "buckets");
      assertContains(
          bang("describe", index).ok().replaceAll(" +", " "), "lat decimal --geo 0 -33.5");
      bang("query", index, "--sort", "size").refused("format 1");

      Path copy = Files.createDirectory(newPath());
      try (Stream<Path> files = Files.list(index)) {
        for (Path file : files.toList()) {
          Files.copy(file, copy.resolve(file.getFileName()));
        }
      }
      bang(
              "index",
              file("name,lat,lon,size,price,seen\nz,1,2,9223372036854775806,3,2020-01-01\n"),
              "--append",
              "--out",
              copy)
          .ok();
      assertEquals(3, count(copy, "size:[1 TO *] AND price:*"));
      Path renewed = newPath();
      pipe(
              bang("query", copy, "--verbatim").ok().getBytes(UTF_8),
              "index",
              "-",
              "--geo",
              "lat,lon",
              "--out",
              renewed)
          .ok();
      assertEquals(
          "name\nz\n",
          bang("query", renewed, "--sort", "size:desc", "--limit", 1, "--select", "name").ok());
    }
  }
}
