package org.bangfile.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.document.LatLonPoint;
import org.apache.lucene.document.LongField;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.Term;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.junit.Before;
import org.junit.Test;

/** {@code convert}, {@code inspect} and {@code check} on another program's index. */
public class CompositeCommandsTest extends CommandTestCase {
  private Path shop;

  /** Writes a segment that is large enough for a composite, and one that is not. */
  @Before
  public void writeShop() throws IOException {
    shop = newPath();
    try (Directory directory = FSDirectory.open(shop);
        IndexWriter writer = new IndexWriter(directory, config())) {
      for (int i = 0; i < 5010; i++) {
        Document doc = new Document();
        doc.add(new StringField("id", "" + i, Store.NO));
        doc.add(new LongField("date", i, Store.NO));
        doc.add(new IntPoint("price", i % 97));
        doc.add(new NumericDocValuesField("views", i % 3));
        doc.add(new LatLonPoint("lat,lon", i % 90, i % 180));
        doc.add(new KeywordField("brand", "b" + i % 7, Store.NO));
        doc.add(new KeywordField("brand", "b" + (i % 1000 == 0 ? 8 : i % 7), Store.NO));
        doc.add(new KeywordField("tags", "a", Store.NO));
        doc.add(new KeywordField("tags", "b", Store.NO));
        writer.addDocument(doc);
        if (i == 4999) {
          writer.flush();
        }
      }
    }
  }

  private static IndexWriterConfig config() {
    return new IndexWriterConfig().setMergePolicy(NoMergePolicy.INSTANCE);
  }

  private String convert(String... options) {
    Outcome outcome = bang(Stream.concat(Stream.of("convert", shop), Stream.of(options)).toArray());
    assertEquals("", outcome.ok());
    return outcome.err();
  }

  @Test
  public void addChangeAndDrop() {
    assertContains(
        convert("--composite", "date,price,brand,tags"),
        "Converted 2 of 2 segments",
        "The composite date,price,brand,tags is in 1 of 2 segments",
        "In 1, \"tags\" is left out: 5000 of 5000 docs have several values",
        "In 1, the composite is left out: the segment has fewer than 4096 docs");
    assertContains(convert("--composite", "date, price, brand, tags"), "Converted 0 of 2");
    assertContains(convert("--to", "bang"), "Converted 0 of 2");
    assertContains(bang("check", shop).ok(), "composite date,price,brand,tags in _2: ok");

    convert("--composite", "lat\\,lon,views", "--composite", "date,price");
    String both = bang("inspect", shop).ok();
    assertContains(both, "composite lat\\,lon,views\n", "composite date,price\n");
    assertFalse(both, both.contains("brand"));

    assertContains(convert("--drop-composites"), "Converted 2 of 2");
    assertFalse(bang("inspect", shop).ok().contains("composite"));
    assertContains(bang("check", shop).ok(), "Bang104, 5000 docs: ok");
  }

  @Test
  public void inspectSaysWhatServesAndWhatDoesNot() throws IOException {
    convert("--composite", "date,price,brand,views,tags");
    try (Directory directory = FSDirectory.open(shop);
        IndexWriter writer = new IndexWriter(directory, config())) {
      writer.updateNumericDocValue(new Term("id", "1"), "views", 9);
      writer.addDocument(List.of(new IntPoint("price", 1)));
    }
    assertContains(
        bang("inspect", shop).ok().replaceAll(" +", " "),
        "segment _2, 5,000 docs",
        "4,995 points in ",
        "5 docs listed apart",
        "choice vector: ",
        "date number 1 13 5,000 points, doc values\n",
        "price number 2 7 5,000 points\n",
        "brand keyword 3 3 5,000 doc values\n",
        "\"tags\" is left out: 5000 of 5000 docs have several values, which is more than 2%",
        "\"views\" is stale until the next merge",
        "the composite is left out: the segment has fewer than 4096 docs",
        "the composite is left out: the segment has the codec Lucene104");
    bang("check", shop).ok();
  }

  @Test
  public void refusalsChangeNothing() {
    Set<String> before = Set.of(shop.toFile().list());
    bang("convert", shop, "--composite", "date").refused("from 2 to 8 fields, got 1");
    bang("convert", shop, "--composite", "date,price,").refused("a field has no name");
    bang("convert", shop, "--composite", "date,date").refused("names \"date\" twice");
    bang("convert", shop, "--composite", "date,prize")
        .refused(
            "has no field \"prize\"", "These can serve: brand date lat\\,lon price tags views");
    bang("convert", shop, "--composite", "date,id").refused("\"id\" cannot serve", "no points");
    for (Outcome usage :
        List.of(
            bang("convert", shop),
            bang("convert", shop, "--composite", "date,price", "--to", "stock"),
            bang("convert", shop, "--composite", "date,price", "--drop-composites"))) {
      assertEquals(usage.err(), 2, usage.exit());
      assertContains(usage.err(), "--composite");
    }
    assertEquals(before, Set.of(shop.toFile().list()));
  }
}
