package org.bangfile.lucene;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.index.SlowCodecReaderWrapper;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;
import org.bangfile.lucene.internal.read.DerivedComposite;
import org.bangfile.lucene.internal.read.DerivedMember;
import org.bangfile.lucene.internal.read.DocValuesForm;
import org.bangfile.lucene.internal.write.BuildOptions;

/** Compares derived composites with the values that were indexed. */
public class DerivedCompositeDuelTest extends LuceneTestCase {
  /** How one member's values are drawn. */
  private record Habit(int bits, double present, double several) {}

  private final Map<MemberField, Habit> habits = new EnumMap<>(MemberField.class);
  private final List<Map<MemberField, List<Long>>> indexed = new ArrayList<>();
  private final List<String> declared = new ArrayList<>();
  private int children;
  private boolean sorted;
  private int files;

  public void testRandomIndexes() throws IOException {
    for (int round = atLeast(25); round > 0; round--) {
      try (Directory directory = newDirectory()) {
        duel(directory);
      }
    }
    assertTrue(files + " composites had a file", files > 20);
  }

  private void duel(Directory directory) throws IOException {
    chooseMembers();
    BuildOptions options =
        random().nextInt(4) == 0
            ? new BuildOptions(64, 64, 1 << 20)
            : TestCodecs.tinyOptions(random());
    Codec codec = TestCodecs.plain(options).withComposite(declared.toArray(String[]::new));
    try (IndexWriter writer = new IndexWriter(directory, config(codec))) {
      addDocs(writer);
      assertSegments(writer);
      addIndex(writer);
      addDocs(writer);
      writer.forceMerge(1);
      assertSegments(writer);
    }
  }

  private void chooseMembers() {
    habits.clear();
    indexed.clear();
    declared.clear();
    List<MemberField> all = new ArrayList<>(List.of(MemberField.values()));
    Collections.shuffle(all, random());
    for (MemberField member : all.subList(0, TestUtil.nextInt(random(), 2, 6))) {
      declared.add(member.name());
      habits.put(
          member,
          new Habit(
              new int[] {1, 3, 9, 30, 63}[random().nextInt(5)],
              new double[] {1, 1, 0.9, 0.2}[random().nextInt(4)],
              member.allowsSeveral()
                  ? new double[] {0, 0, 0.01, 0.01, 0.1}[random().nextInt(5)]
                  : 0));
    }
    children = random().nextInt(3) == 0 ? random().nextInt(4) : 0;
    sorted = random().nextInt(3) == 0;
  }

  private IndexWriterConfig config(Codec codec) {
    IndexWriterConfig config =
        new IndexWriterConfig()
            .setCodec(codec)
            .setMaxBufferedDocs(TestUtil.nextInt(random(), 100, 1500))
            .setUseCompoundFile(random().nextBoolean())
            .setMergePolicy(newLogMergePolicy(random().nextBoolean(), 4))
            .setMergeScheduler(new SerialMergeScheduler())
            .setSoftDeletesField("gone")
            .setParentField("parent");
    return sorted
        ? config.setIndexSort(new Sort(new SortField("rank", SortField.Type.INT)))
        : config;
  }

  private void addDocs(IndexWriter writer) throws IOException {
    for (int left = TestUtil.nextInt(random(), 1, 600); left > 0; left--) {
      List<Document> block = new ArrayList<>();
      for (int child = 0; child <= children; child++) {
        block.add(newDoc(child == children));
      }
      Term victim = new Term("id", Integer.toString(random().nextInt(indexed.size())));
      switch (children > 0 ? -1 : random().nextInt(30)) {
        case 0 -> writer.updateDocuments(victim, block);
        case 1 -> writer.softUpdateDocuments(victim, block, new NumericDocValuesField("gone", 1));
        default -> writer.addDocuments(block);
      }
    }
  }

  private Document newDoc(boolean hasMembers) {
    Document doc = new Document();
    doc.add(new StringField("id", Integer.toString(indexed.size()), Store.NO));
    doc.add(new NumericDocValuesField("number", indexed.size()));
    doc.add(new NumericDocValuesField("rank", random().nextInt(1000)));
    doc.add(new IntPoint("other", 1));
    Map<MemberField, List<Long>> values = new EnumMap<>(MemberField.class);
    habits.forEach(
        (member, habit) -> {
          List<Long> numbers = new ArrayList<>();
          if (hasMembers && random().nextDouble() < habit.present) {
            numbers.add(MemberField.draw(random(), habit.bits));
            if (random().nextDouble() < habit.several) {
              numbers.add(numbers.getFirst() + 1);
            }
          }
          numbers.forEach(number -> member.fields(number).forEach(doc::add));
          values.put(member, numbers);
        });
    indexed.add(values);
    return doc;
  }

  /** Adds stock segments, as files or through readers. */
  private void addIndex(IndexWriter writer) throws IOException {
    try (Directory other = newDirectory()) {
      try (IndexWriter stock = new IndexWriter(other, config(TestUtil.getDefaultCodec()))) {
        addDocs(stock);
      }
      if (random().nextBoolean()) {
        writer.addIndexes(other);
        return;
      }
      try (DirectoryReader reader = DirectoryReader.open(other)) {
        List<CodecReader> segments = new ArrayList<>();
        for (LeafReaderContext leaf : reader.leaves()) {
          segments.add(SlowCodecReaderWrapper.wrap(leaf.reader()));
        }
        writer.addIndexes(segments.toArray(CodecReader[]::new));
      }
      assertSegments(writer);
    }
  }

  private void assertSegments(IndexWriter writer) throws IOException {
    try (DirectoryReader reader = DirectoryReader.open(writer)) {
      Segments.verifyBangFiles(reader);
      for (LeafReaderContext leaf : reader.leaves()) {
        List<DerivedComposite> composites = Segments.composites(leaf.reader());
        assertEquals(1, composites.size());
        assertEquals(declared, composites.getFirst().declared());
        assertComposite(leaf.reader(), composites.getFirst());
      }
    }
  }

  private void assertComposite(LeafReader segment, DerivedComposite composite) throws IOException {
    List<Map<MemberField, List<Long>>> docs = new ArrayList<>();
    NumericDocValues numbers = segment.getNumericDocValues("number");
    while (numbers.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      docs.add(indexed.get((int) numbers.longValue()));
    }
    List<MemberField> serving = serving(docs);
    Set<Integer> apart = new TreeSet<>();
    Set<Integer> filled = new TreeSet<>();
    for (int doc = 0; doc < docs.size(); doc++) {
      int most = 0;
      for (MemberField member : serving) {
        most = Math.max(most, docs.get(doc).get(member).size());
      }
      if (most > 0) {
        (most > 1 ? apart : filled).add(doc);
      }
    }
    boolean everyDoc = docs.size() - apart.size() - filled.size() <= docs.size() / 2;
    if (serving.size() < 2 || (filled.isEmpty() && !everyDoc)) {
      assertNull(composite.points());
      assertNotNull(composite.absence());
      return;
    }
    files++;
    assertEquals(
        serving, composite.members().stream().map(m -> MemberField.valueOf(m.field())).toList());
    assertEquals(declared.size() - serving.size(), composite.omissions().size());
    assertEquals(everyDoc, composite.holdsEveryDoc());
    assertApart(apart, composite);

    Map<Integer, long[]> keys = CompositeContents.keysByDoc(composite.points());
    assertEquals(everyDoc ? docs.size() - apart.size() : filled.size(), keys.size());
    assertTrue(keys.keySet().containsAll(filled));
    for (DerivedMember member : composite.members()) {
      assertMember(segment, member, docs, keys);
    }
  }

  private List<MemberField> serving(List<Map<MemberField, List<Long>>> docs) {
    List<MemberField> serving = new ArrayList<>();
    int columns = 0;
    for (String name : declared) {
      MemberField member = MemberField.valueOf(name);
      if (docs.stream().anyMatch(doc -> !doc.get(member).isEmpty())
          && 50 * docs.stream().filter(doc -> doc.get(member).size() > 1).count() <= docs.size()
          && columns + member.columns() <= 8) {
        serving.add(member);
        columns += member.columns();
      }
    }
    return serving;
  }

  private static void assertApart(Set<Integer> apart, DerivedComposite composite)
      throws IOException {
    assertEquals(apart.size(), composite.apartCount());
    DocIdSetIterator listed = composite.apart();
    for (int doc : apart) {
      if (random().nextBoolean()) {
        assertEquals(doc, listed.advance(doc));
      }
    }
    int last = apart.stream().reduce(-1, Math::max);
    assertEquals(DocIdSetIterator.NO_MORE_DOCS, listed.advance(last + 1));
  }

  private static void assertMember(
      LeafReader segment,
      DerivedMember member,
      List<Map<MemberField, List<Long>>> docs,
      Map<Integer, long[]> keys)
      throws IOException {
    MemberField field = MemberField.valueOf(member.field());
    boolean keyword = member.kind() == DerivedMember.Kind.KEYWORD;
    SortedSetDocValues terms = keyword ? DocValues.getSortedSet(segment, member.field()) : null;
    boolean missing = false;
    for (Map.Entry<Integer, long[]> row : keys.entrySet()) {
      List<Long> values = docs.get(row.getKey()).get(field);
      missing |= values.isEmpty();
      for (int dimension = 0; dimension < field.columns(); dimension++) {
        long key = row.getValue()[member.firstColumn() + dimension];
        if (values.isEmpty()) {
          assertEquals(member.missingKey(dimension), key);
        } else if (keyword) {
          assertEquals(MemberField.term(values.getFirst()), terms.lookupOrd(key));
        } else {
          assertEquals(
              field.value(values.getFirst(), dimension),
              member.codings().get(dimension).value(key));
        }
      }
    }
    assertEquals(missing, member.hasMissing());
    assertEquals(field == MemberField.KEYWORD, member.agreesWith(segment.terms(member.field())));
    assertEquals(
        Set.of(MemberField.POINT_ONLY, MemberField.PAIR_ONLY, MemberField.DISAGREEING)
            .contains(field),
        member.docValues() == DocValuesForm.NONE);
  }
}
