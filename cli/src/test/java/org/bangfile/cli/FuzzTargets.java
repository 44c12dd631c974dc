package org.bangfile.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertFalse;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.DoubleField;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.document.LongField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PointRangeQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.IORunnable;
import org.apache.lucene.util.IOUtils;
import org.bangfile.PointFiles;
import org.bangfile.cli.CommandTestCase.Outcome;
import org.bangfile.file.Engine;
import org.bangfile.file.PointFile;
import org.bangfile.internal.engine.Inspector;
import org.bangfile.lucene.BangCodec;
import org.bangfile.lucene.BangQueries;
import org.bangfile.lucene.BangSearcher;
import org.bangfile.lucene.internal.inspect.BangFile;
import org.bangfile.lucene.internal.inspect.CompositeVerifier;
import org.bangfile.lucene.internal.read.DerivedComposite;
import org.bangfile.lucene.internal.segment.BangPointsReader;

/**
 * What {@link FuzzTest} runs. For a file format, an input is a list of changes to a fixture, whose
 * checksums are then made right again so that the damage reaches the code behind them.
 */
public final class FuzzTargets {
  private static final Path HOME = Path.of(System.getProperty("bangfile.home"));

  private FuzzTargets() {}

  /** Damaged data may raise any exception, as in Lucene, but no {@link Error}. */
  private static void endsSomehow(IORunnable reading) {
    try {
      reading.run();
    } catch (IOException | RuntimeException expected) {
      // Going on with the next kind of reading finds more.
    }
  }

  private static void assertNoBug(Outcome outcome) {
    assertFalse(outcome.err(), outcome.exit() > 2 || outcome.err().contains("\tat "));
  }

  /** Each four bytes name a file, a place in it, and the bits to flip there. */
  public static final class Segment {
    private static final List<String> OURS = List.of("_0.bgm", "_0.bgd", "_0.bgb", "_0.bgi");
    private static final Map<String, byte[]> FILES = new HashMap<>();

    private Segment() {}

    public static void fuzzerInitialize() throws IOException {
      // Jazzer turns them on, and they would stop a search short of where it goes for users.
      Segment.class.getClassLoader().setPackageAssertionStatus("org.apache.lucene", false);
      Path fixture = HOME.resolve("lucene-plugin/src/test/resources/format-1/Bang104");
      for (String name : fixture.toFile().list()) {
        FILES.put(name, Files.readAllBytes(fixture.resolve(name)));
      }
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
      Directory directory = damaged(FILES, input);
      endsSomehow(
          () -> {
            try (DirectoryReader reader = DirectoryReader.open(directory)) {
              read(reader.leaves().getFirst().reader());
            }
          });
    }

    private static Directory damaged(Map<String, byte[]> whole, byte[] input) throws IOException {
      Map<String, byte[]> files = new HashMap<>(whole);
      OURS.forEach(name -> files.put(name, whole.get(name).clone()));
      for (ByteBuffer changes = ByteBuffer.wrap(input); changes.remaining() >= 4; ) {
        byte[] file = files.get(OURS.get(changes.get() & 3));
        file[changes.getChar() % file.length] ^= changes.get();
      }
      byte[] meta = files.get(OURS.getFirst());
      CRC32 checksum = new CRC32();
      checksum.update(meta, 0, meta.length - Long.BYTES);
      ByteBuffer.wrap(meta).putLong(meta.length - Long.BYTES, checksum.getValue());

      Directory directory = new ByteBuffersDirectory();
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        try (IndexOutput out = directory.createOutput(file.getKey(), IOContext.DEFAULT)) {
          out.writeBytes(file.getValue(), file.getValue().length);
        }
      }
      return directory;
    }

    private static void read(LeafReader segment) throws IOException {
      IndexSearcher searcher = new IndexSearcher(segment);
      searcher.setQueryCache(null);
      for (FieldInfo field : segment.getFieldInfos()) {
        PointValues values = segment.getPointValues(field.name);
        BangFile file = values == null ? null : BangFile.of(values);
        if (file == null) {
          continue;
        }
        endsSomehow(file::verify);
        endsSomehow(file::shape);
        for (Query stock : boxes(field.name, values)) {
          for (Query query : List.of(stock, BangQueries.accelerate(stock), both(stock))) {
            endsSomehow(() -> searcher.count(query));
            endsSomehow(() -> searcher.search(query, 1000));
          }
        }
      }
    }

    private static Query both(Query stock) {
      return new BooleanQuery.Builder()
          .add(BangQueries.accelerate(stock), Occur.FILTER)
          .add(
              BangQueries.accelerate(
                  IntPoint.newRangeQuery("ints", new int[] {5, 0}, new int[] {700, 99})),
              Occur.FILTER)
          .build();
    }

    /** Returns one point, and a box that cuts the first dimension. */
    private static List<Query> boxes(String field, PointValues values) throws IOException {
      byte[] min = values.getMinPackedValue();
      byte[] inner = min.clone();
      inner[values.getBytesPerDimension() - 1] |= 0x55;
      int dimensions = values.getNumIndexDimensions();
      return List.of(
          box(field, min, min, dimensions),
          box(field, inner, values.getMaxPackedValue(), dimensions));
    }

    private static Query box(String field, byte[] min, byte[] max, int dimensions) {
      return new PointRangeQuery(field, min, max, dimensions) {
        @Override
        protected String toString(int dimension, byte[] value) {
          return "";
        }
      };
    }
  }

  /**
   * As {@link Segment}, on a segment with derived composites. The same docs give the same bytes.
   */
  public static final class Composites {
    private static final Map<String, byte[]> FILES = new HashMap<>();

    private Composites() {}

    public static void fuzzerInitialize() throws IOException {
      Composites.class.getClassLoader().setPackageAssertionStatus("org.apache.lucene", false);
      Directory directory = new ByteBuffersDirectory();
      BangCodec codec =
          BangCodec.create()
              .withComposite("date", "price", "brand", "misspelt")
              .withComposite("date", "misspelt");
      IndexWriterConfig config = new IndexWriterConfig().setCodec(codec).setUseCompoundFile(false);
      try (IndexWriter writer = new IndexWriter(directory, config)) {
        for (int i = 0; i < 4096; i++) {
          Document doc = new Document();
          doc.add(new LongField("date", 60_000L * i, Field.Store.NO));
          doc.add(new DoubleField("price", i * 37 % 101 - 9, Field.Store.NO));
          for (int brands = i % 500 == 1 ? 2 : Math.min(i % 13, 1); brands > 0; brands--) {
            doc.add(new KeywordField("brand", "b" + (i + brands) % 5, Field.Store.NO));
          }
          writer.addDocument(doc);
        }
      }
      for (String name : directory.listAll()) {
        try (IndexInput in = directory.openInput(name, IOContext.READONCE)) {
          byte[] bytes = new byte[(int) in.length()];
          in.readBytes(bytes, 0, bytes.length);
          FILES.put(name, bytes);
        }
      }
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
      Directory directory = Segment.damaged(FILES, input);
      endsSomehow(
          () -> {
            try (DirectoryReader reader = DirectoryReader.open(directory)) {
              read(reader);
            }
          });
    }

    private static void read(DirectoryReader reader) {
      SegmentReader segment = (SegmentReader) reader.leaves().getFirst().reader();
      for (DerivedComposite composite : BangPointsReader.compositesOf(segment)) {
        endsSomehow(() -> CompositeVerifier.verify(segment, composite));
      }
      endsSomehow(() -> new CompositeReport(reader).details());
      IndexSearcher searcher = new BangSearcher(reader);
      searcher.setQueryCache(null);
      for (Occur brand : List.of(Occur.FILTER, Occur.MUST_NOT)) {
        Query query =
            new BooleanQuery.Builder()
                .add(LongField.newRangeQuery("date", 9_000_000, 200_000_000), Occur.FILTER)
                .add(DoubleField.newRangeQuery("price", -3, 40), Occur.FILTER)
                .add(KeywordField.newExactQuery("brand", "b2"), brand)
                .build();
        endsSomehow(() -> searcher.count(query));
        endsSomehow(() -> searcher.search(query, 1000));
      }
    }
  }

  /**
   * The first byte names an engine. Each four more name a page, a place in it, and bits to flip.
   */
  public static final class Standalone {
    private static final int HEADER_COPY = 4096;
    private static final int HEADER = 32;
    private static final int PAGE = 512;
    private static final List<Engine> ENGINES = List.of(Engine.values());
    private static Path path;

    private Standalone() {}

    public static void fuzzerInitialize() throws IOException {
      path = Files.createTempFile("fuzz", ".bang");
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
      if (input.length == 0) {
        return;
      }
      ByteBuffer changes = ByteBuffer.wrap(input);
      Engine engine = ENGINES.get(Math.floorMod(changes.get(), ENGINES.size()));
      byte[] file =
          Files.readAllBytes(HOME.resolve("src/test/resources/format-1/" + engine + ".bang"));
      int pages = (file.length - 2 * HEADER_COPY) / PAGE;
      while (changes.remaining() >= 4) {
        int page = Math.floorMod(changes.get(), pages + 1);
        int start = page == pages ? 0 : 2 * HEADER_COPY + page * PAGE;
        int length = page == pages ? HEADER : PAGE - Integer.BYTES;
        int before = checksum(file, start, length);
        file[start + changes.getChar() % length] ^= changes.get();
        // A page's checksum also covers its number, which this keeps.
        ByteBuffer bytes = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        int end = start + length;
        bytes.putInt(end, bytes.getInt(end) ^ before ^ checksum(file, start, length));
      }
      Files.write(path, file);
      endsSomehow(
          () -> {
            try (PointFile points = PointFiles.openReadOnly(path)) {
              endsSomehow(() -> new Inspector(points).verify());
              endsSomehow(points::statistics);
              endsSomehow(() -> points.exactMatch(7, 7).forEach(new ArrayList<>()::add));
              endsSomehow(() -> points.partialMatch(null, null).forEach(new ArrayList<>()::add));
              endsSomehow(() -> points.count(new long[] {-9, 5}, new long[] {300, 9000}));
            }
          });
    }

    private static int checksum(byte[] file, int start, int length) {
      CRC32C crc = new CRC32C();
      crc.update(file, start, length);
      return (int) crc.getValue();
    }
  }

  /** Any bytes are indexed, or refused without a stack trace. */
  public static final class Table {
    private Table() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
      Path folder = Files.createTempDirectory("fuzz");
      Path file = Files.write(folder.resolve("table"), input);
      assertNoBug(CommandTestCase.bang("index", file, "--out", folder.resolve("index")));
      IOUtils.rm(folder);
    }
  }

  /** Any text is searched for, or refused without a stack trace. */
  public static final class Filter {
    private static Path index;

    private Filter() {}

    public static void fuzzerInitialize() throws IOException {
      index = Files.createTempDirectory("fuzz");
      byte[] table =
          "lat,lon,n,d,t,s\n1,2,3,0.5,2024-01-31,a b\n-4,179,,1e9,2020-02-02,c\n".getBytes(UTF_8);
      CommandTestCase.pipe(table, "index", "-", "--geo", "lat,lon", "--dims", "n,t", "--out", index)
          .ok();
    }

    public static void fuzzerTestOneInput(byte[] input) {
      assertNoBug(
          CommandTestCase.bang("query", "--explain", "--", index, new String(input, UTF_8)));
    }
  }
}
