package org.bangfile.lucene;

import static com.carrotsearch.randomizedtesting.generators.RandomPicks.randomFrom;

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
  final CounterMember counter;

  /** The numbers, the place and the keywords. */
  final List<Member> members = new ArrayList<>();

  /** The members that {@link #composite} has. */
  final List<Attribute> attributes;

  final Composite composite;

  /** The members of each composite that the codec derives. */
  final List<List<Member>> derived = new ArrayList<>();

  /** Some of the other fields that have points. */
  final List<RandomField> others;

  RandomDocs(Random random, int docs, int otherFields) {
    place = new PlaceMember("place", new Area(random));
    keywords =
        List.of(
            new KeywordMember("brand", random.nextBoolean(), new Spread(random, docs)),
            new KeywordMember("tag", false, new Spread(random, docs)));
    List<Attribute> candidates = new ArrayList<>(List.of(place));
    for (NumberMember.Type type : NumberMember.Type.values()) {
      candidates.add(new NumberMember(type, random, docs));
    }
    members.addAll(candidates);
    members.addAll(keywords);
    counter = new CounterMember("counter", new Spread(random, docs));
    members.add(counter);
    members.add(
        new PointMember(
            "point", randomFrom(random, PointMember.Beside.values()), new Spread(random, docs)));
    for (int i = random.nextInt(1, 4); i > 0; i--) {
      derived.add(some(new ArrayList<>(members), random.nextInt(2, 9), random));
    }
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

  /** Declares most of the derived composites, some of them with a name that cannot serve. */
  BangCodec declare(BangCodec codec, Random random) {
    BangCodec declaring = codec;
    for (List<Member> group : derived) {
      List<String> names = new ArrayList<>(group.stream().map(Member::name).toList());
      if (random.nextInt(8) == 0) {
        names.set(random.nextInt(names.size()), random.nextBoolean() ? words.name() : "misspelt");
      }
      if (random.nextInt(12) > 0) {
        declaring = declaring.withComposite(names.toArray(String[]::new));
      }
    }
    return declaring;
  }

  /** Returns docs for one segment, in which fields may be full, sparse, absent or multi-valued. */
  Supplier<Document> segment(Random random) {
    record Habit(RandomField field, double missing, double several) {}
    boolean gaps = random.nextBoolean();
    boolean manyValued = random.nextBoolean();
    double unrelated = gaps && random.nextBoolean() ? 0.1 : 0;
    List<RandomField> fields = new ArrayList<>(members);
    fields.addAll(others);
    List<Habit> habits = new ArrayList<>();
    for (RandomField field : fields) {
      double missing = new double[] {0, 0, 0, 0, 0.001, 0.1, 0.1, 0.1, 0.9, 1}[random.nextInt(10)];
      double several = new double[] {0, 0, 0, 0, 0.002, 0.01, 0.02, 0.4}[random.nextInt(8)];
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
