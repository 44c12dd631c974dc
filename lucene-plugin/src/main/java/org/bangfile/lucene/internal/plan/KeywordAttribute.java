package org.bangfile.lucene.internal.plan;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.bangfile.lucene.internal.plan.Condition.WordRange;
import org.bangfile.lucene.internal.plan.Condition.Words;
import org.bangfile.lucene.internal.read.DerivedMember;
import org.bangfile.lucene.internal.walk.Spans;
import org.jspecify.annotations.Nullable;

/** A derived member that is a keyword. Its keys are the ordinals of the segment's doc values. */
final class KeywordAttribute extends DerivedAttribute {
  /** As in Lucene, a larger set of terms is estimated by its size alone. */
  private static final int MAX_COUNTED_TERMS = 16;

  private static final int SAMPLED_TERMS = 16;

  // A look-up takes as long as a small walk, and filters repeat their terms, so some are kept.
  private static final int MAX_KEPT_TERMS = 512;
  private static final int MAX_KEPT_BYTES = 64;

  private final Map<BytesRef, Long> ordinals = new ConcurrentHashMap<>();
  private final Map<BytesRef, Long> docFreqs = new ConcurrentHashMap<>();
  private volatile @Nullable Boolean termsAgree;

  KeywordAttribute(DerivedMember member) {
    super(member);
  }

  @Override
  boolean fits(Condition condition, Segment segment) throws IOException {
    return condition instanceof Words && (condition.form() != Form.TERMS || termsAgree(segment));
  }

  private boolean termsAgree(Segment segment) throws IOException {
    Boolean known = termsAgree;
    if (known == null) {
      known = member.agreesWith(segment.core().terms(field)) && samplesAreTerms(segment);
      termsAgree = known;
    }
    return known;
  }

  /** The counts agree too where only the terms are normalized, as to lower case. */
  private boolean samplesAreTerms(Segment segment) throws IOException {
    SortedSetDocValues values = DocValues.getSortedSet(segment.core(), field);
    TermsEnum terms = Terms.getTerms(segment.core(), field).iterator();
    long steps = Math.min(SAMPLED_TERMS, lastOrdinal());
    for (long step = 0; step <= steps; step++) {
      if (!terms.seekExact(values.lookupOrd(lastOrdinal() * step / Math.max(1, steps)))) {
        return false;
      }
    }
    return true;
  }

  private long lastOrdinal() {
    return member.codings().getFirst().maxKey();
  }

  @Override
  long estimate(Condition condition, Segment segment) throws IOException {
    if (!(condition instanceof Words words)) {
      return EVERY_VALUE;
    }
    double docsPerTerm = member.docCount() / Spans.width(0, lastOrdinal());
    if (words.ranges().size() > MAX_COUNTED_TERMS) {
      return (long) Math.ceil(words.ranges().size() * docsPerTerm);
    }
    long docs = 0;
    Dictionary dictionary = new Dictionary(segment);
    for (WordRange range : words.ranges()) {
      BytesRef only = range.only();
      if (only != null && termsAgree(segment)) {
        docs += dictionary.docFreq(only);
      } else {
        long terms = Math.max(0, dictionary.last(range) - dictionary.first(range) + 1);
        docs += (long) Math.ceil((double) terms * docsPerTerm);
      }
    }
    return docs;
  }

  @Override
  long[] keys(Condition condition, int dimension, Segment segment) throws IOException {
    List<WordRange> ranges = ((Words) condition).ranges();
    Dictionary dictionary = new Dictionary(segment);
    long[][] found = new long[ranges.size()][];
    for (int i = 0; i < found.length; i++) {
      found[i] = new long[] {dictionary.first(ranges.get(i)), dictionary.last(ranges.get(i))};
    }
    if (found.length > 1) {
      Arrays.sort(found, Comparator.comparingLong(span -> span[0]));
    }
    Spans.Builder keys = new Spans.Builder(2 * found.length);
    for (long[] span : found) {
      if (span[0] <= span[1]) {
        keys.add(span[0], span[1]);
      }
    }
    return keys.build();
  }

  /** One thread's look-ups. */
  private final class Dictionary {
    private final Segment segment;
    private @Nullable SortedSetDocValues values;
    private @Nullable TermsEnum terms;

    Dictionary(Segment segment) {
      this.segment = segment;
    }

    long first(WordRange range) throws IOException {
      if (range.lower() == null) {
        return 0;
      }
      long found = ordinal(range.lower());
      return found < 0 ? ~found : range.withLower() ? found : found + 1;
    }

    long last(WordRange range) throws IOException {
      if (range.upper() == null) {
        return lastOrdinal();
      }
      long found = ordinal(range.upper());
      return found < 0 ? ~found - 1 : range.withUpper() ? found : found - 1;
    }

    /** Returns a term's ordinal, or the complement of the one that it would have. */
    private long ordinal(BytesRef term) throws IOException {
      Long known = ordinals.get(term);
      if (known != null) {
        return known;
      }
      values = values == null ? DocValues.getSortedSet(segment.core(), field) : values;
      return keep(ordinals, term, values.lookupTerm(term));
    }

    long docFreq(BytesRef term) throws IOException {
      Long known = docFreqs.get(term);
      if (known != null) {
        return known;
      }
      terms = terms == null ? Terms.getTerms(segment.core(), field).iterator() : terms;
      return keep(docFreqs, term, terms.seekExact(term) ? terms.docFreq() : 0);
    }

    private static long keep(Map<BytesRef, Long> kept, BytesRef term, long value) {
      if (term.length <= MAX_KEPT_BYTES) {
        if (kept.size() >= MAX_KEPT_TERMS) {
          kept.clear();
        }
        kept.put(BytesRef.deepCopyOf(term), value);
      }
      return value;
    }
  }
}
