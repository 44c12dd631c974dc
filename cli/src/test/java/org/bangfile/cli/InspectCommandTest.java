package org.bangfile.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.document.DoublePoint;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.LatLonPoint;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.bangfile.cli.inspect.FieldReport;
import org.bangfile.lucene.BangCodec;
import org.junit.Test;

public class InspectCommandTest extends CommandTestCase {
  private final Random random = new Random(42);

  @Test
  public void stockFiguresAgreeWithTheFiles() throws IOException {
    Path index = newPath();
    addSegment(index, Codec.getDefault(), 20_000, this::place);

    List<FieldReport> reports = FieldReport.ofIndex(index);
    FieldReport place = reports.getFirst();
    assertEquals(Math.ceilDiv(20_000, 512), place.buckets());
    assertEquals(20_000.0 / (512 * place.buckets()), place.fill(), 1e-9);
    assertEquals(7, place.depth());
    long onDisk = Files.size(index.resolve("_0.kdd")) + Files.size(index.resolve("_0.kdi"));
    double reported = (double) reports.stream().mapToLong(FieldReport::bytes).sum();
    assertEquals((double) onDisk, reported, onDisk / 100.0);
  }

  @Test
  public void eachFormatOfAFieldHasALine() throws IOException {
    Path index = newPath();
    addSegment(index, Codec.getDefault(), 1000, this::place);
    addSegment(index, BangCodec.create(), 2000, this::place);
    addSegment(index, BangCodec.create(), 3000, this::place);

    String table = bang("inspect", index).ok().replaceAll(" +", " ");
    assertContains(
        table, "place BKD 2x4B 1 1,000", "place BANG 2x4B 2 5,000", "id BKD 1x8B 3 6,000");
  }

  @Test
  public void drawsEveryBucketAndLeaf() throws Exception {
    for (Codec codec : List.of(BangCodec.create(), Codec.getDefault())) {
      Path index = newPath();
      Path svg = newPath();
      addSegment(index, codec, 20_000, this::place);
      bang("inspect", index, "--svg", svg, "--as", "latlon").ok();

      FieldReport report = FieldReport.ofIndex(index).getFirst();
      assertEquals("" + report.buckets(), select(svg, "count(//g[@class='regions']/rect)"));
      assertEquals(
          "" + report.nested(), select(svg, "count(//g[@class='regions']/*[@class!='n0'])"));
      assertContains(select(svg, "/"), "latitude", "20,000 points");
    }
  }

  @Test
  public void pointsLandWhereTheirValuesSay() throws Exception {
    Path svg = newPath();
    bang("inspect", index("lat,lon\n0,0\n10,100\n,50\n", "lat,lon"), "--svg", svg).ok();
    // The plot is 1440 by 720 with 1% to spare on each side, and latitude goes up.
    assertEquals("M1425 7h1 M14 712h1", select(svg, "//path/@d").strip());
  }

  @Test
  public void usersTextCannotBreakThePicture() throws Exception {
    Path svg = newPath();
    Path index = index("<b>&%s,t\u0001\n1,2024-01-31\n1,2024-03-01\n", "<b>&%s,t\u0001");
    bang("inspect", index, "--svg", svg, "--axes", "2,<b>&%s").ok();
    assertContains(select(svg, "/"), "<b>&%s,t?", "2024-02-");
  }

  @Test
  public void extremeValuesAreDrawn() throws Exception {
    double[] values = {-Double.MAX_VALUE, Double.MAX_VALUE, Double.NaN, Double.POSITIVE_INFINITY};
    Path index = newPath();
    Path svg = newPath();
    addSegment(
        index,
        BangCodec.create(),
        100,
        () -> List.of(new DoublePoint("d", values[random.nextInt(4)], 1e300)));
    bang("inspect", index, "--svg", svg, "--as", "floating").ok();
    assertEquals("M0 360h1m1438 0h1", select(svg, "//path/@d").strip());
  }

  @Test
  public void aBusyPictureStaysSmall() throws IOException {
    Path index = newPath();
    Path svg = newPath();
    addSegment(
        index,
        Codec.getDefault(),
        200_000,
        () -> List.of(new IntPoint("xy", random.nextInt(), random.nextInt())));
    bang("inspect", index, "--svg", svg).ok();
    assertTrue(Files.size(svg) + " bytes", Files.size(svg) < 600_000);
  }

  @Test
  public void explainsWhatCannotBeDrawn() throws IOException {
    Path index = index("a,b\n1,2\n", "a,b");
    assertContains(bang("inspect", index, "--svg", newPath(), "--axes", "a,c").err(), "no axis");
    assertContains(bang("inspect", index, "--svg", newPath(), "--field", "c").err(), "\"a,b\"");
    assertContains(bang("inspect", index("a\n1\n", "a"), "--svg", newPath()).err(), "two or more");
  }

  private List<Field> place() {
    double spread = random.nextBoolean() ? 8 : 2;
    return List.of(
        new LatLonPoint("place", random.nextGaussian() * spread, random.nextGaussian() * spread),
        new LongPoint("id", random.nextLong()));
  }

  private static void addSegment(Path index, Codec codec, int docs, Supplier<List<Field>> document)
      throws IOException {
    IndexWriterConfig config = new IndexWriterConfig().setCodec(codec).setUseCompoundFile(false);
    config.setMaxFullFlushMergeWaitMillis(0);
    try (Directory directory = FSDirectory.open(index);
        IndexWriter writer = new IndexWriter(directory, config)) {
      for (int i = 0; i < docs; i++) {
        writer.addDocument(document.get());
      }
    }
  }

  private static String select(Path svg, String xpath) throws Exception {
    var document = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(svg.toFile());
    return XPathFactory.newInstance().newXPath().evaluate(xpath, document);
  }
}
