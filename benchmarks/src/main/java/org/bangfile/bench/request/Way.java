package org.bangfile.bench.request;

import java.util.Locale;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.bangfile.lucene.BangQueries;
import org.bangfile.lucene.BangSearcher;
import org.bangfile.lucene.Composite;

/** A way to use Bangfile, which the floor compares with stock Lucene on the same docs. */
public enum Way {
  /** The codec alone, under stock queries on a field of four dimensions. */
  CODEC(Store.DERIVED, true),
  /** The same, with {@code accelerate}. */
  ACCELERATE_BOX(Store.DERIVED, true),
  /** A derived composite and {@code BangSearcher}, under queries on the separate fields. */
  SEARCHER(Store.DERIVED, false),
  /** The same with a plain searcher and {@code accelerate}. */
  ACCELERATE(Store.DERIVED, false),
  /** The field of a {@code Composite}, which is named to {@code accelerate}. */
  COMPOSITE_FIELD(Store.FIELD, false);

  final Store store;
  final boolean boxes;

  Way(Store store, boolean boxes) {
    this.store = store;
    this.boxes = boxes;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  IndexSearcher searcher(IndexReader reader) {
    return this == SEARCHER ? new BangSearcher(reader) : new IndexSearcher(reader);
  }

  Query prepare(Query query, Composite composite) {
    return switch (this) {
      case CODEC, SEARCHER -> query;
      case ACCELERATE_BOX, ACCELERATE -> BangQueries.accelerate(query);
      case COMPOSITE_FIELD -> BangQueries.accelerate(query, composite);
    };
  }
}
