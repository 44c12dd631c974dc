package org.bangfile.lucene.internal.plan;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.index.SegmentReader;
import org.bangfile.lucene.internal.composite.Declaration;
import org.bangfile.lucene.internal.read.BangPointValues;
import org.bangfile.lucene.internal.read.DerivedComposite;
import org.jspecify.annotations.Nullable;

/** The composites of one segment, of both kinds. It lives as long as the segment is open. */
final class Catalog {
  final RareTerms rareTerms = new RareTerms();
  final Places places = new Places();
  private final List<Source> sources = new ArrayList<>();
  private final List<DerivedComposite> declared;
  private final Map<IndexReader.CacheKey, ReaderNotes> notes = new ConcurrentHashMap<>();

  Catalog(SegmentReader core, List<DerivedComposite> declared) {
    this.declared = declared;
    for (DerivedComposite composite : declared) {
      BangPointValues file = composite.points();
      if (file != null) {
        sources.add(Source.derived(core, composite, file));
      }
    }
    for (FieldInfo field : core.getFieldInfos()) {
      Declaration composite = Declaration.of(field);
      if (composite != null && pointsOf(core, field.name) instanceof BangPointValues file) {
        sources.add(Source.field(composite, file));
      }
    }
  }

  private static @Nullable PointValues pointsOf(SegmentReader core, String field) {
    try {
      return core.getPointValues(field);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the composites that have a file. */
  List<Source> sources() {
    return sources;
  }

  /** Returns the composite that has some fields, and those of the most clauses, or null. */
  @Nullable Source best(List<Clause> clauses, Set<String> needed) {
    Source best = null;
    int most = needed.isEmpty() ? 0 : -1;
    for (Source source : sources) {
      int served = 0;
      for (Clause clause : clauses) {
        served += source.attributes().containsKey(clause.field()) ? 1 : 0;
      }
      // Of two that serve as many, the one with fewer other columns has the thinner rim.
      boolean better =
          served > most
              || (served == most
                  && best != null
                  && source.attributes().size() < best.attributes().size());
      if (better
          && (needed.isEmpty()
              || (source.derived() != null && source.attributes().keySet().containsAll(needed)))) {
        best = source;
        most = served;
      }
    }
    return best;
  }

  /** Whether the segment was written without any composite. */
  boolean isEmpty() {
    return sources.isEmpty() && declared.isEmpty();
  }

  /** Returns what the codec was asked to derive, whether it could or not. */
  List<DerivedComposite> declared() {
    return declared;
  }

  /** Returns why no composite has a field. */
  String whyWithout(String field) {
    for (DerivedComposite composite : declared) {
      String reason = composite.omissions().getOrDefault(field, composite.absence());
      if (reason != null && composite.declared().contains(field)) {
        return reason;
      }
    }
    return "it is not in the composite";
  }

  ReaderNotes notesOn(LeafReader reader) {
    IndexReader.CacheHelper helper = reader.getReaderCacheHelper();
    if (helper == null) {
      return new ReaderNotes(reader);
    }
    ReaderNotes known = notes.get(helper.getKey());
    if (known != null) {
      return known;
    }
    ReaderNotes fresh = new ReaderNotes(reader);
    known = notes.putIfAbsent(helper.getKey(), fresh);
    if (known != null) {
      return known;
    }
    helper.addClosedListener(notes::remove);
    return fresh;
  }
}
