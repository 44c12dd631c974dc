package org.bangfile.lucene.internal.plan;

import java.io.IOException;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.index.SegmentReader;
import org.bangfile.lucene.internal.segment.BangPointsReader;
import org.bangfile.lucene.internal.segment.Sidecars;
import org.bangfile.lucene.internal.walk.WatchedFile;
import org.jspecify.annotations.Nullable;

/**
 * A segment that has BANG files, as one reader shows it.
 *
 * @param core the segment under the reader's wrappers
 */
record Segment(LeafReader reader, SegmentReader core, Catalog catalog) {
  /** Returns null for any other reader. */
  static @Nullable Segment of(LeafReader reader) {
    SegmentReader core = Wrappers.segmentOf(reader);
    BangPointsReader points = core == null ? null : Sidecars.readerOf(core);
    if (core == null || points == null) {
      return null;
    }
    Catalog catalog = points.memo().get(Catalog.class);
    if (catalog == null) {
      catalog = points.memo().keep(Catalog.class, new Catalog(core, points.composites()));
    }
    return new Segment(reader, core, catalog);
  }

  boolean shows(Form form, String field) throws IOException {
    return Wrappers.shows(reader, core, form, field);
  }

  DocValuesType docValuesOf(String field) {
    return core.getFieldInfos().fieldInfo(field).getDocValuesType();
  }

  /** Returns a composite's file, with the reader's deadline. */
  @SuppressWarnings("ReferenceEquality")
  WatchedFile open(Source source) throws IOException {
    PointValues watched = reader == core ? null : reader.getPointValues(source.watchedField());
    return new WatchedFile(source.file(), watched, core.maxDoc());
  }

  /** Returns what searches have noted about this reader, or new notes if it may yet change. */
  ReaderNotes notes() {
    return catalog.notesOn(reader);
  }

  /** Whether counts from the directory may include docs that a reader hides. */
  static boolean hidesDocs(LeafReader reader) {
    // A wrapper that hides docs may not keep its count of them exact.
    return reader.getLiveDocs() != null || reader.hasDeletions();
  }
}
