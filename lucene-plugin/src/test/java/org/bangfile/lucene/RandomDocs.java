package org.bangfile.lucene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.apache.lucene.document.Document;
import org.bangfile.lucene.RandomField.Attribute;
import org.bangfile.lucene.RandomField.Member;

/** The fields of one round of the differential test, and docs that have them. */
final class RandomDocs {
  final WordField words = new WordField("words");
  final PlaceMember place;
  final List<KeywordMember> keywords;

  /** The numbers, the place and the keywords. */
  final List<Member> members = new ArrayList<>();

  /** The members that {@link #composite} has. */
  final List<Attribute> attributes;

  final Composite composite;

  /** Some of the other fields that have points. */
  final List<RandomField> others;

  RandomDocs(Random random, int docs, int otherFields) {
    place = new PlaceMember("place", new Area(random));
    keywords =
        List.of(
            new KeywordMember("brand", new Spread(random, docs)),
            new KeywordMember("tag", new Spread(random, docs)));
    List<Attribute> candidates = new ArrayList<>(List.of(place));
    for (NumberMember.Type type : NumberMember.Type.values()) {
      candidates.add(new NumberMember(type, random, docs));
    }
    members.addAll(candidates);
    members.addAll(keywords);
    attributes = some(candidates, random.nextInt(2, candidates.size() + 1), random);
    Composite.Builder builder = Composite.named("composite");
    attributes.forEach(attribute -> attribute.declare(builder));
    composite = builder.build();

    List<RandomField> all = new ArrayList<>();
    for (GeometryField.Type type : GeometryField.Type.values()) {
      all.add(new GeometryField(type, new Area(random), random.nextInt(3) == 0));
    }
    for (PointField.Type type : PointField.Type.values()) {
      all.add(PointField.of(type, random, docs));
    }
    for (RangeField.Type type : RangeField.Type.values()) {
      all.add(RangeField.of(type, random, docs));
    }
    others = some(all, otherFields, random);
  }

  private static <T> List<T> some(List<T> all, int count, Random random) {
    Collections.shuffle(all, random);
    return List.copyOf(all.subList(0, count));
  }

  /** Returns docs for one segment, in which fields may be full, sparse, absent or multi-valued. */
  Supplier<Document> segment(Random random) {
    record Habit(RandomField field, double missing, double several) {}
    boolean gaps = random.nextBoolean();
    boolean manyValued = random.nextInt(3) == 0;
    double unrelated = gaps && random.nextBoolean() ? 0.1 : 0;
    List<RandomField> fields = new ArrayList<>(members);
    fields.addAll(others);
    List<Habit> habits = new ArrayList<>();
    for (RandomField field : fields) {
      double missing = new double[] {0, 0, 0, 0, 0.001, 0.1, 0.1, 0.1, 0.9, 1}[random.nextInt(10)];
      double several = new double[] {0, 0, 0, 0.002, 0.02, 0.4}[random.nextInt(6)];
      habits.add(new Habit(field, gaps ? missing : 0, manyValued ? several : 0));
    }
    return () -> {
      Document doc = new Document();
      words.addTo(doc, random);
      if (random.nextDouble() >= unrelated) {
        for (Habit habit : habits) {
          int values = random.nextDouble() < habit.several ? random.nextInt(2, 4) : 1;
          for (int i = random.nextDouble() < habit.missing ? 0 : values; i > 0; i--) {
            habit.field.addTo(doc, random);
          }
        }
      }
      return doc;
    };
  }
}
