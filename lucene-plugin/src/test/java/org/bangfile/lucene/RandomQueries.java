package org.bangfile.lucene;

import static com.carrotsearch.randomizedtesting.generators.RandomPicks.randomFrom;

import java.util.List;
import java.util.Random;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.IndexOrDocValuesQuery;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.Query;
import org.bangfile.lucene.RandomField.Member;

/** Nests the queries of random fields, with a bias to the filters that composites are for. */
final class RandomQueries {
  private static final int MAX_DEPTH = 3;

  private final RandomDocs docs;
  private final Random random;
  private final boolean own;

  private RandomQueries(RandomDocs docs, long seed, boolean own) {
    this.docs = docs;
    this.own = own;
    random = new Random(seed);
  }

  /** Returns a query that is made of Lucene's alone. */
  static Query stock(RandomDocs docs, long seed) {
    return new RandomQueries(docs, seed, false).root();
  }

  /** Returns that query of the same seed, with Bangfile's own in place of some parts. */
  static Query own(RandomDocs docs, long seed) {
    return new RandomQueries(docs, seed, true).root();
  }

  private Query root() {
    return switch (random.nextInt(4)) {
      case 0 -> leaf();
      case 1 -> any(MAX_DEPTH);
      default -> filter(MAX_DEPTH - 1);
    };
  }

  private Query any(int depth) {
    return switch (depth <= 0 ? 0 : random.nextInt(12)) {
      case 0, 1, 2, 3 -> leaf();
      case 4, 5, 6 -> bool(depth - 1);
      case 7, 8 -> filter(depth - 1);
      case 9 -> new DisjunctionMaxQuery(List.of(any(depth - 1), any(depth - 1)), 0.5f);
      default -> wrap(any(depth - 1));
    };
  }

  private Query leaf() {
    return switch (random.nextInt(20)) {
      case 0 -> MatchAllDocsQuery.INSTANCE;
      case 1 -> byName();
      case 2, 3 -> of(docs.words);
      case 4, 5 -> of(docs.place);
      case 6, 7, 8 -> of(randomFrom(random, docs.members));
      default -> of(randomFrom(random, docs.others));
    };
  }

  private Query of(RandomField field) {
    return own ? field.ownQuery(random) : field.query(random);
  }

  /** Boosts are halves, so that sums of constant scores are exact in any order. */
  private Query wrap(Query query) {
    Query boosted = new BoostQuery(query, random.nextInt(9) / 2f);
    return switch (random.nextInt(6)) {
      case 0, 1 -> new ConstantScoreQuery(query);
      case 2 -> new IndexOrDocValuesQuery(boosted, boosted);
      default -> boosted;
    };
  }

  private Query bool(int depth) {
    BooleanQuery.Builder builder = new BooleanQuery.Builder();
    for (int i = random.nextInt(1, 5); i > 0; i--) {
      builder.add(
          any(depth), random.nextBoolean() ? Occur.SHOULD : randomFrom(random, Occur.values()));
    }
    return builder
        .setMinimumNumberShouldMatch(random.nextInt(4) == 0 ? random.nextInt(3) : 0)
        .build();
  }

  /** Returns a conjunction of conditions on members, and maybe of other clauses. */
  private Query filter(int depth) {
    BooleanQuery.Builder builder = new BooleanQuery.Builder();
    List<? extends Member> group =
        random.nextInt(4) == 0 ? docs.attributes : randomFrom(random, docs.derived);
    int first = random.nextInt(group.size());
    for (int i = new int[] {1, 2, 2, 2, 3, 4}[random.nextInt(6)]; i > 0; i--) {
      builder.add(condition(group.get((first + i) % group.size())), required());
    }
    if (random.nextInt(6) == 0) {
      builder.add(condition(randomFrom(random, docs.members)), required());
    }
    if (random.nextInt(3) == 0) {
      List<? extends Member> among = random.nextInt(4) == 0 ? docs.members : group;
      builder.add(condition(randomFrom(random, among)), Occur.MUST_NOT);
    }
    if (random.nextInt(12) == 0) {
      Member either = randomFrom(random, group);
      builder.add(condition(either), Occur.SHOULD).add(condition(either), Occur.SHOULD);
      builder.setMinimumNumberShouldMatch(random.nextInt(3));
    }
    if (random.nextInt(5) == 0) {
      builder.add(of(docs.words), random.nextInt(3) == 0 ? Occur.SHOULD : required());
    }
    if (depth > 0 && random.nextInt(8) == 0) {
      builder.add(filter(depth - 1), required());
    }
    if (random.nextInt(5) == 0) {
      Occur occur = randomFrom(random, Occur.values());
      builder.add(any(depth - 1), occur);
      builder.setMinimumNumberShouldMatch(occur == Occur.SHOULD ? random.nextInt(2) : 0);
    }
    return builder.build();
  }

  private Query condition(Member member) {
    return switch (random.nextInt(16)) {
      case 0, 1 -> of(member);
      case 2, 3 -> wrap(condition(member));
      case 4 -> pair(condition(member), Occur.SHOULD, condition(member), Occur.SHOULD);
      case 5 -> pair(MatchAllDocsQuery.INSTANCE, required(), condition(member), Occur.MUST_NOT);
      case 6 -> pair(condition(member), required(), condition(member), required());
      default -> member.condition(random);
    };
  }

  private static Query pair(Query first, Occur firstOccur, Query second, Occur secondOccur) {
    return new BooleanQuery.Builder().add(first, firstOccur).add(second, secondOccur).build();
  }

  private Occur required() {
    return random.nextBoolean() ? Occur.MUST : Occur.FILTER;
  }

  private Query byName() {
    CompositeFilter filter = docs.composite.filter();
    BooleanQuery.Builder stock = new BooleanQuery.Builder();
    int count = random.nextInt(1, docs.attributes.size() + 1);
    for (RandomField.Attribute attribute : docs.attributes.subList(0, count)) {
      stock.add(attribute.restrict(filter, random), Occur.FILTER);
    }
    return own ? filter.build() : new ConstantScoreQuery(stock.build());
  }
}
