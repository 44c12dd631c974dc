package org.bangfile.cli.query;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.lucene.document.LongField;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.bangfile.cli.index.OpenIndex;
import org.bangfile.cli.index.Schema;
import org.bangfile.cli.table.Column;
import org.bangfile.cli.table.InputException;
import org.jspecify.annotations.Nullable;

/** The query for a filter. Conditions that are all required on the point become one box. */
public final class Plan {
  private static final Pattern JSON = Pattern.compile("\\s*+\\{\\s*+[\"}]");

  /** A line of the explanation, and the box that it is about. */
  private record Step(int depth, String text, @Nullable List<KeyRange> box) {}

  private final OpenIndex index;
  private final Schema schema;
  private final MemberBox members;
  private final List<Step> steps = new ArrayList<>();
  public final Query query;

  /** Plans a filter in Lucene's syntax or in Elasticsearch's. */
  public Plan(String filter, Schema schema, OpenIndex index, IndexSearcher searcher, ZoneId zone) {
    members = new MemberBox(schema, searcher);
    this.index = index;
    this.schema = schema;
    Conditions conditions = new Conditions(schema, index.reader(), zone);
    query =
        plan(
            JSON.matcher(filter).lookingAt()
                ? JsonSyntax.parse(filter, conditions)
                : LuceneSyntax.parse(filter, conditions),
            0);
  }

  /** Returns the query with further conditions on a row's place. */
  public Query and(List<Query> more) {
    BooleanQuery.Builder all = new BooleanQuery.Builder().add(query, Occur.FILTER);
    for (Query each : more) {
      all.add(each, Occur.FILTER);
    }
    step(0, "and the place that is asked for");
    return all.build();
  }

  private Query plan(Filter filter, int depth) {
    return switch (filter) {
      case Filter.Keys keys when !isOnPoint(keys) -> {
        step(depth, "range on a column of its own: " + describe(keys.column(), keys.range()));
        KeyRange range = keys.range();
        yield schema.onePoint()
            ? LongPoint.newRangeQuery(keys.column().field(), range.min(), range.max())
            : LongField.newRangeQuery(keys.column().field(), range.min(), range.max());
      }
      case Filter.Terms terms -> {
        step(depth, "terms: " + terms.query());
        yield terms.query();
      }
      case Filter.AtLeast some -> {
        step(depth, some.count() == 1 ? "any of:" : "at least " + some.count() + " of:");
        BooleanQuery.Builder any =
            new BooleanQuery.Builder().setMinimumNumberShouldMatch(some.count());
        some.parts().forEach(part -> any.add(plan(part, depth + 1), Occur.SHOULD));
        yield any.build();
      }
      default -> conjunction(flatten(filter), depth);
    };
  }

  private static List<Filter> flatten(Filter filter) {
    return filter instanceof Filter.All all
        ? all.parts().stream().flatMap(part -> flatten(part).stream()).toList()
        : List.of(filter);
  }

  private boolean isOnPoint(Filter filter) {
    return filter instanceof Filter.Keys keys && schema.dimensions().contains(keys.column());
  }

  private Query conjunction(List<Filter> parts, int depth) {
    List<Filter> ranges = parts.stream().filter(this::isOnPoint).toList();
    List<Filter> others = new ArrayList<>(parts.stream().filter(part -> !isOnPoint(part)).toList());
    // The two sides of the dateline are two boxes, and each takes the other ranges with it.
    for (Filter other : ranges.isEmpty() ? List.<Filter>of() : others) {
      if (other instanceof Filter.AtLeast some
          && some.count() == 1
          && some.parts().size() == 2
          && some.parts().stream().allMatch(this::isOnPoint)) {
        others.remove(other);
        others.add(
            Filter.any(
                some.parts().stream()
                    .<Filter>map(side -> new Filter.All(List.of(side, new Filter.All(ranges))))
                    .toList()));
        return conjunction(others, depth);
      }
    }
    if (others.isEmpty()) {
      return box(ranges, depth);
    }
    if (parts.size() == 1 && !(parts.getFirst() instanceof Filter.Not)) {
      return plan(parts.getFirst(), depth);
    }
    step(depth, "all of:");
    BooleanQuery.Builder all = new BooleanQuery.Builder();
    if (!ranges.isEmpty() || others.stream().allMatch(part -> part instanceof Filter.Not)) {
      all.add(box(ranges, depth + 1), Occur.FILTER);
    }
    for (Filter other : others) {
      if (other instanceof Filter.Not not) {
        step(depth + 1, "not:");
        all.add(plan(not.part(), depth + 2), Occur.MUST_NOT);
      } else {
        all.add(plan(other, depth + 1), Occur.FILTER);
      }
    }
    return all.build();
  }

  private Query box(List<Filter> ranges, int depth) {
    if (ranges.isEmpty()) {
      step(depth, "every row");
      return new MatchAllDocsQuery();
    }
    KeyRange[] sides = new KeyRange[schema.dimensions().size()];
    Arrays.fill(sides, KeyRange.ANY);
    for (Filter range : ranges) {
      Filter.Keys keys = (Filter.Keys) range;
      int dimension = schema.dimensions().indexOf(keys.column());
      sides[dimension] = sides[dimension].and(keys.range());
    }
    List<KeyRange> box = List.of(sides);
    if (box.stream().anyMatch(KeyRange::isEmpty)) {
      step(depth, "no row, since no value meets the conditions");
      return new MatchNoDocsQuery("no value meets the conditions");
    }
    String text =
        IntStream.range(0, sides.length)
            .filter(i -> !sides[i].equals(KeyRange.ANY))
            .mapToObj(i -> describe(schema.dimensions().get(i), sides[i]))
            .collect(
                joining(", ", index.takesBoxes(schema) ? "one walk for the box " : "the box ", ""));
    if (!index.takesBoxes(schema)) {
      step(depth, text);
      return members.of(box);
    }
    steps.add(new Step(depth, text, box));
    return index.box(schema, lows(box), highs(box));
  }

  private static long[] lows(List<KeyRange> box) {
    return box.stream().mapToLong(KeyRange::min).toArray();
  }

  private static long[] highs(List<KeyRange> box) {
    return box.stream().mapToLong(KeyRange::max).toArray();
  }

  private static String describe(Column column, KeyRange range) {
    return "%s:[%s TO %s]"
        .formatted(
            column.name(),
            range.min() == KeyRange.PRESENT.min() ? "*" : column.type().format(range.min()),
            range.max() == KeyRange.PRESENT.max() ? "*" : column.type().format(range.max()));
  }

  private void step(int depth, String text) {
    steps.add(new Step(depth, text, null));
  }

  /** Returns the steps, each box with what its walk reads. */
  public String explain() throws IOException {
    StringBuilder text = new StringBuilder();
    for (Step step : steps) {
      String indent = "  ".repeat(step.depth);
      text.append(indent).append(InputException.printable(step.text)).append('\n');
      if (step.box != null) {
        text.append(indent)
            .append("  ")
            .append(BoxReads.describe(index, schema, lows(step.box), highs(step.box)))
            .append('\n');
      }
    }
    return text.toString();
  }
}
