package org.bangfile.cli.query;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.index.LeafReaderContext;
import org.bangfile.cli.index.OpenIndex;
import org.bangfile.cli.index.OpenIndex.Standalone;
import org.bangfile.cli.index.Schema;
import org.bangfile.internal.engine.Inspector;
import org.bangfile.lucene.internal.plan.Boxes;
import org.bangfile.lucene.internal.walk.FileSearch;
import org.bangfile.lucene.internal.walk.Frontier;
import org.bangfile.lucene.internal.walk.PackedRange;

/** Says what the search of a box reads. */
final class BoxReads {
  private BoxReads() {}

  static String describe(OpenIndex index, Schema schema, long[] min, long[] max)
      throws IOException {
    Standalone standalone = index.standalone();
    if (standalone != null) {
      Inspector.Reads reads =
          new Inspector(standalone.file())
              .reads(standalone.description().low(min), standalone.description().high(max));
      return format(
          "reads %,d directory pages and %,d buckets", reads.directoryPages(), reads.buckets());
    }
    if (min.length == 1) {
      return "a single column is in Lucene's own tree, which does not tell what it reads";
    }
    PackedRange range = new PackedRange(LongPoint.pack(min).bytes, LongPoint.pack(max).bytes);
    Boxes boxes = new Boxes(schema.pointField(), min.length, Long.BYTES, List.of(range));
    long pages = 0;
    long buckets = 0;
    long inside = 0;
    for (LeafReaderContext segment : index.reader().leaves()) {
      FileSearch search = boxes.searchIn(segment.reader());
      for (Frontier reads : search == null ? List.<Frontier>of() : search.frontiers()) {
        pages += reads.pages();
        buckets += reads.scannedBuckets();
        inside += reads.pointsInside();
      }
    }
    return format(
        "reads %,d directory pages, scans %,d buckets, and takes %,d rows without a scan",
        pages, buckets, inside);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static String format(String format, Object... numbers) {
    return String.format(Locale.ROOT, format, numbers);
  }
}
