package org.bangfile.lucene;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.index.PointValues;
import org.bangfile.lucene.internal.composite.Declaration;
import org.bangfile.lucene.internal.composite.LatePoints;
import org.bangfile.lucene.internal.composite.Member;
import org.jspecify.annotations.Nullable;

/**
 * Indexes several attributes of a doc as one point, so that a filter on them takes one walk.
 *
 * <pre>{@code
 * Composite offer = Composite.named("offer").addDouble("price").addInt("rating").build();
 * offer.addTo(doc); // after the doc's own fields
 *
 * BangQueries.accelerate(query, offer); // fuses the ranges that a query has on them
 * offer.filter().between("price", 10, 20).atLeast("rating", 4).build();
 * }</pre>
 *
 * <p>A doc may lack any of the attributes, or have several values in them. Docs that were indexed
 * without the composite are still found, through the attributes' own fields. A composite is
 * immutable and can be shared among threads.
 */
public final class Composite {
  final Declaration declaration;

  private Composite(Declaration declaration) {
    this.declaration = declaration;
  }

  /** Starts a declaration. Once docs are indexed, other attributes need another name. */
  public static Builder named(String name) {
    return new Builder(Objects.requireNonNull(name, "name"));
  }

  /**
   * Adds the composite to a doc, in place of any that it had. Attributes that are added or changed
   * afterwards are taken in when the doc is indexed. If they then make another number of
   * combinations, indexing the doc throws {@link IllegalArgumentException}.
   *
   * @see #fieldsFor
   */
  public void addTo(Document doc) {
    List<Field> fields = LatePoints.of(declaration, doc);
    doc.removeFields(declaration.field());
    fields.forEach(doc::add);
  }

  /**
   * Returns the fields to add to a doc. An attribute's values are those of the point fields that
   * have its name, such as {@code LongField} or {@code DoublePoint}, or else of the stored numbers.
   *
   * @throws IllegalArgumentException if a field has another type than was declared, or the doc's
   *     values make more than 65,536 combinations
   */
  public List<Field> fieldsFor(Iterable<? extends IndexableField> doc) {
    return declaration.pointsOf(doc);
  }

  /** Starts a query on the attributes. */
  public CompositeFilter filter() {
    return new CompositeFilter(declaration);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Composite that && declaration.equals(that.declaration);
  }

  @Override
  public int hashCode() {
    return declaration.hashCode();
  }

  /** Returns the name of the composite's field, which lists its attributes. */
  @Override
  public String toString() {
    return declaration.field();
  }

  /** Takes 2 to 8 attributes, each by the name of its field. */
  public static final class Builder {
    private final String name;
    private final List<Member> members = new ArrayList<>();
    private int dimensions;

    private Builder(String name) {
      this.name = name;
    }

    /** Adds an {@code IntField} or {@code IntPoint}. */
    public Builder addInt(String field) {
      return add(field, Member.Type.INT);
    }

    /** Adds a {@code LongField} or {@code LongPoint}. */
    public Builder addLong(String field) {
      return add(field, Member.Type.LONG);
    }

    /** Adds a {@code FloatField} or {@code FloatPoint}. */
    public Builder addFloat(String field) {
      return add(field, Member.Type.FLOAT);
    }

    /** Adds a {@code DoubleField} or {@code DoublePoint}. */
    public Builder addDouble(String field) {
      return add(field, Member.Type.DOUBLE);
    }

    /** Adds a {@code LongField} or {@code LongPoint} of milliseconds since 1970. */
    public Builder addTimestamp(String field) {
      return add(field, Member.Type.TIMESTAMP);
    }

    /** Adds a {@code LatLonPoint}, whose latitude and longitude count as two attributes. */
    public Builder addLatLon(String field) {
      return add(field, Member.Type.LATLON);
    }

    private Builder add(String field, Member.Type type) {
      Objects.requireNonNull(field, "field");
      if (members.stream().anyMatch(member -> member.name().equals(field))) {
        throw new IllegalArgumentException("the attribute \"" + field + "\" is declared twice");
      }
      if (dimensions + type.dimensions() > PointValues.MAX_INDEX_DIMENSIONS) {
        throw new IllegalArgumentException(
            "a composite has at most %s attributes, so \"%s\" does not fit"
                .formatted(PointValues.MAX_INDEX_DIMENSIONS, field));
      }
      members.add(new Member(field, type, dimensions));
      dimensions += type.dimensions();
      return this;
    }

    /** Returns the composite. */
    public Composite build() {
      if (dimensions < 2) {
        throw new IllegalStateException("a composite needs at least 2 attributes");
      }
      return new Composite(new Declaration(name, members));
    }
  }
}
