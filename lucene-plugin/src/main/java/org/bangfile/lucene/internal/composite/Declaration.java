package org.bangfile.lucene.internal.composite;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.lucene.document.BinaryPoint;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.util.NumericUtils;
import org.bangfile.lucene.internal.walk.PackedRange;
import org.jspecify.annotations.Nullable;

/**
 * A composite's attributes, and the point that they make.
 *
 * <p>Each dimension has 9 bytes: 1 if the doc has the attribute and else 0, then the value as a
 * sortable long. A missing value is zero, which costs a BANG file nothing. A doc has one point for
 * each combination of its values.
 *
 * <p>The field's name spells out the whole declaration, so points are never read under another.
 */
public final class Declaration {
  /** The bytes of a dimension. */
  public static final int WIDTH = 1 + Long.BYTES;

  /** The most points that one doc may make. */
  public static final int MAX_COMBINATIONS = 1 << 16;

  private static final String NAME = "((?:[^\\\\(),:]|\\\\.)*+)";
  private static final Pattern FIELD = Pattern.compile(NAME + "\\((.*)\\)", Pattern.DOTALL);
  private static final Pattern MEMBER =
      Pattern.compile(
          NAME
              + Stream.of(Member.Type.values())
                  .map(Object::toString)
                  .collect(joining("|", ":(", ")")),
          Pattern.DOTALL);

  private final String name;
  private final List<Member> members;
  private final int dimensions;
  private final String field;
  private final FieldType fieldType = new FieldType();

  /** Creates the declaration of members whose dimensions follow one another. */
  public Declaration(String name, List<Member> members) {
    this.name = name;
    this.members = List.copyOf(members);
    dimensions = members.stream().mapToInt(member -> member.type().dimensions()).sum();
    field =
        members.stream()
            .map(member -> escape(member.name()) + ":" + member.type())
            .collect(joining(",", escape(name) + "(", ")"));
    fieldType.setDimensions(dimensions, WIDTH);
    fieldType.freeze();
  }

  /** Returns the declaration that a field's name spells out, or null if it is no composite. */
  public static @Nullable Declaration of(FieldInfo field) {
    Matcher whole = field.getPointNumBytes() == WIDTH ? FIELD.matcher(field.name) : null;
    if (whole == null || !whole.matches()) {
      return null;
    }
    List<Member> members = new ArrayList<>();
    int dimensions = 0;
    for (Matcher each = MEMBER.matcher(whole.group(2)); each.find(); ) {
      Member.Type type = Member.Type.valueOf(each.group(2).toUpperCase(Locale.ROOT));
      members.add(new Member(unescape(each.group(1)), type, dimensions));
      dimensions += type.dimensions();
    }
    if (dimensions != field.getPointDimensionCount()
        || dimensions != field.getPointIndexDimensionCount()) {
      return null;
    }
    Declaration declaration = new Declaration(unescape(whole.group(1)), members);
    return declaration.field.equals(field.name) ? declaration : null;
  }

  private static String unescape(String name) {
    return name.replaceAll("(?s)\\\\(.)", "$1");
  }

  private static String escape(String name) {
    return name.replaceAll("[\\\\(),:]", "\\\\$0");
  }

  /** Returns the name of the point field. */
  public String field() {
    return field;
  }

  /** Returns the number of dimensions. */
  public int dimensions() {
    return dimensions;
  }

  /** Returns the attributes. */
  public List<Member> members() {
    return members;
  }

  /** Returns the attribute of a name, if there is one. */
  public @Nullable Member member(String attribute) {
    for (Member member : members) {
      if (member.name().equals(attribute)) {
        return member;
      }
    }
    return null;
  }

  /** Refuses a segment in which this composite's name has other attributes. */
  public void checkNoOtherIn(LeafReader segment) {
    String prefix = escape(name) + "(";
    for (FieldInfo other : segment.getFieldInfos()) {
      if (other.getPointNumBytes() == WIDTH
          && other.name.startsWith(prefix)
          && !other.name.equals(field)) {
        throw new IllegalArgumentException(
            "the composite is declared as %s, but the index has %s. Give a changed composite a new name."
                .formatted(field, other.name));
      }
    }
  }

  /** Returns the points of a doc. */
  public List<Field> pointsOf(Iterable<? extends IndexableField> doc) {
    byte[] only = onlyPointOf(doc);
    return only != null ? List.of(new BinaryPoint(field, only, fieldType)) : combinationsOf(doc);
  }

  /**
   * Takes one pass for the usual doc, with one point in each attribute. Returns null for others.
   */
  private byte @Nullable [] onlyPointOf(Iterable<? extends IndexableField> doc) {
    byte[] point = new byte[dimensions * WIDTH];
    int found = 0;
    for (IndexableField each : doc) {
      Member member = each.fieldType().pointDimensionCount() > 0 ? member(each.name()) : null;
      if (member != null) {
        if (point[member.firstDimension() * WIDTH] != 0) {
          return null;
        }
        put(member, member.pointOf(each), point);
        found++;
      }
    }
    return found == members.size() ? point : null;
  }

  private List<Field> combinationsOf(Iterable<? extends IndexableField> doc) {
    byte[] allMissing = new byte[dimensions * WIDTH];
    for (int dimension = 0; dimension < dimensions; dimension++) {
      NumericUtils.longToSortableBytes(0, allMissing, dimension * WIDTH + 1);
    }
    List<byte[]> points = List.of(allMissing);
    for (Member member : members) {
      List<byte[]> values = valuesOf(member, doc);
      if ((long) points.size() * values.size() > MAX_COMBINATIONS) {
        throw new TooManyValuesException(name);
      }
      points = values.isEmpty() ? points : combine(points, member, values);
    }
    return points.stream().<Field>map(point -> new BinaryPoint(field, point, fieldType)).toList();
  }

  private static List<byte[]> combine(List<byte[]> points, Member member, List<byte[]> values) {
    List<byte[]> combined = new ArrayList<>(points.size() * values.size());
    for (byte[] point : points) {
      for (byte[] value : values) {
        combined.add(values.size() == 1 ? point : point.clone());
        put(member, value, combined.getLast());
      }
    }
    return combined;
  }

  /**
   * An attribute's points are what stock queries see, so stored numbers count only without them.
   */
  private static List<byte[]> valuesOf(Member member, Iterable<? extends IndexableField> doc) {
    List<byte[]> values = new ArrayList<>(1);
    List<IndexableField> others = new ArrayList<>(0);
    for (IndexableField field : doc) {
      if (field.name().equals(member.name())) {
        if (field.fieldType().pointDimensionCount() > 0) {
          values.add(member.pointOf(field));
        } else {
          others.add(field);
        }
      }
    }
    if (values.isEmpty() && !others.isEmpty()) {
      others.stream()
          .filter(field -> field.fieldType().stored())
          .forEach(field -> values.add(member.numberOf(field)));
      if (values.isEmpty()) {
        throw new IllegalArgumentException(
            "the attribute \"" + member.name() + "\" must be a point field or a stored number");
      }
    }
    return values;
  }

  /** Writes a value of a member's own field into a point of the composite. */
  private static void put(Member member, byte[] value, byte[] point) {
    int width = member.type().width;
    for (int i = 0; i < member.type().dimensions(); i++) {
      int at = (member.firstDimension() + i) * WIDTH;
      long sortable =
          width == Long.BYTES
              ? NumericUtils.sortableBytesToLong(value, 0)
              : NumericUtils.sortableBytesToInt(value, i * width);
      point[at] = 1;
      NumericUtils.longToSortableBytes(sortable, point, at + 1);
    }
  }

  /** Returns a box with one attribute, which it left open, narrowed to a range of its own field. */
  public static PackedRange narrow(PackedRange box, Member member, PackedRange range) {
    PackedRange narrowed = new PackedRange(box.lower.clone(), box.upper.clone());
    put(member, range.lower, narrowed.lower);
    put(member, range.upper, narrowed.upper);
    return narrowed;
  }

  /** Returns the box of the points that have an attribute. */
  public PackedRange presenceOf(Member member) {
    PackedRange box = everything();
    box.lower[member.firstDimension() * WIDTH] = 1;
    return box;
  }

  /** Returns the box of all points. */
  public PackedRange everything() {
    byte[] upper = new byte[dimensions * WIDTH];
    Arrays.fill(upper, (byte) 0xFF);
    return new PackedRange(new byte[upper.length], upper);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Declaration that && field.equals(that.field);
  }

  @Override
  public int hashCode() {
    return field.hashCode();
  }
}
