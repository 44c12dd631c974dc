package org.bangfile.lucene;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.bangfile.lucene.internal.composite.Declaration;
import org.bangfile.lucene.internal.composite.Member;
import org.bangfile.lucene.internal.plan.CompositeFieldQuery;
import org.bangfile.lucene.internal.plan.PointBoxQuery;
import org.jspecify.annotations.Nullable;

/**
 * Builds a query on the attributes of a {@link Composite}, by their names. It takes one condition
 * for each attribute, and leaves the others open. A doc that lacks an attribute meets no condition
 * on it.
 *
 * <p>A bound is a whole number for an int or a long, any number for a float or a double, and an
 * {@link Instant} or its milliseconds for a timestamp. Conditions mean what they do in {@link
 * BangQuery.Builder}.
 */
public final class CompositeFilter {
  private final Declaration composite;
  private final Map<Member, BangQuery> conditions = new LinkedHashMap<>();

  CompositeFilter(Declaration composite) {
    this.composite = composite;
  }

  /** Requires one value. */
  public CompositeFilter equalTo(String attribute, Comparable<?> value) {
    return between(attribute, value, value);
  }

  /** Requires {@code lower <= value <= upper}. */
  public CompositeFilter between(String attribute, Comparable<?> lower, Comparable<?> upper) {
    return range(attribute, required(lower), true, required(upper), true);
  }

  /** Requires {@code value >= lower}. */
  public CompositeFilter atLeast(String attribute, Comparable<?> lower) {
    return range(attribute, required(lower), true, null, true);
  }

  /** Requires {@code value > lower}. */
  public CompositeFilter greaterThan(String attribute, Comparable<?> lower) {
    return range(attribute, required(lower), false, null, true);
  }

  /** Requires {@code value <= upper}. */
  public CompositeFilter atMost(String attribute, Comparable<?> upper) {
    return range(attribute, null, true, required(upper), true);
  }

  /** Requires {@code value < upper}. */
  public CompositeFilter lessThan(String attribute, Comparable<?> upper) {
    return range(attribute, null, true, required(upper), false);
  }

  /** Requires a range. A null bound is open. */
  public CompositeFilter range(
      String attribute,
      @Nullable Comparable<?> lower,
      boolean includeLower,
      @Nullable Comparable<?> upper,
      boolean includeUpper) {
    Member member = member(attribute);
    Bounds bounds = new Bounds(member, lower, includeLower, upper, includeUpper);
    return add(
        member,
        switch (member.type()) {
          case INT, LONG, TIMESTAMP -> bounds.whole();
          case FLOAT -> bounds.floats();
          case DOUBLE -> bounds.doubles();
          case LATLON ->
              throw new IllegalArgumentException(
                  "the attribute \"" + attribute + "\" is a place, which takes inBox");
        });
  }

  /** Requires a place in a box, in degrees. With {@code west > east} it crosses the dateline. */
  public CompositeFilter inBox(
      String attribute, double south, double north, double west, double east) {
    Member member = member(attribute);
    if (member.type() != Member.Type.LATLON) {
      throw new IllegalArgumentException(
          "the attribute \""
              + attribute
              + "\" is declared as "
              + member.type()
              + ", not as a place");
    }
    return add(
        member, BangQuery.latLon(attribute).between(south, north).between(west, east).build());
  }

  /** Returns the query, which has a constant score. */
  public Query build() {
    if (conditions.isEmpty()) {
      throw new IllegalStateException("the filter needs at least one condition");
    }
    for (BangQuery condition : conditions.values()) {
      if (PointBoxQuery.boxesOf(condition).ranges().isEmpty()) {
        return new MatchNoDocsQuery("a bound excludes every value");
      }
    }
    return new CompositeFieldQuery(composite, List.copyOf(conditions.values()));
  }

  private Member member(String attribute) {
    Member member = composite.member(attribute);
    if (member == null) {
      throw new IllegalArgumentException(
          "the composite has no attribute \"%s\". It has %s"
              .formatted(
                  attribute,
                  composite.members().stream().map(Member::name).collect(joining(", "))));
    }
    return member;
  }

  private CompositeFilter add(Member member, BangQuery condition) {
    if (conditions.putIfAbsent(member, condition) != null) {
      throw new IllegalArgumentException(
          "the attribute \""
              + member.name()
              + "\" has a condition already; range takes two bounds");
    }
    return this;
  }

  private static Comparable<?> required(Comparable<?> bound) {
    return Objects.requireNonNull(bound, "a bound is null; range() takes open ones");
  }
}
