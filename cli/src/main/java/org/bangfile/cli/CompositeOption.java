package org.bangfile.cli;

import static org.bangfile.cli.table.InputException.quote;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FieldInfos;
import org.bangfile.cli.index.OpenIndex;
import org.bangfile.cli.table.InputException;
import org.bangfile.lucene.BangCodec;
import org.bangfile.lucene.internal.derive.MemberKinds;
import org.bangfile.lucene.internal.read.CompositeMeta;

/** Turns the values of {@code --composite} into a codec, and refuses what an index cannot have. */
final class CompositeOption {
  private static final Pattern COMMA = Pattern.compile("(?<!\\\\),");
  private static final int SHOWN_FIELDS = 20;

  private CompositeOption() {}

  static BangCodec codecFor(List<String> values, Path folder) throws IOException {
    BangCodec codec = BangCodec.create();
    for (String value : values) {
      try {
        codec = codec.withComposite(namesIn(value).toArray(String[]::new));
      } catch (IllegalArgumentException e) {
        throw new InputException(InputException.printable(String.valueOf(e.getMessage())), e);
      }
    }
    if (!values.isEmpty()) {
      FieldInfos fields;
      try (OpenIndex index = OpenIndex.at(folder)) {
        fields = FieldInfos.getMergedFieldInfos(index.reader());
      }
      values.forEach(value -> check(namesIn(value), fields));
    }
    return codec;
  }

  /** Returns a composite as the option takes it. */
  static String spell(List<String> names) {
    return InputException.printable(
        names.stream().map(name -> name.replace(",", "\\,")).collect(Collectors.joining(",")));
  }

  private static List<String> namesIn(String value) {
    return Arrays.stream(COMMA.split(value, -1))
        .map(name -> name.strip().replace("\\,", ","))
        .toList();
  }

  private static void check(List<String> names, FieldInfos fields) {
    String refusal = "cannot derive the composite " + spell(names) + ": ";
    int columns = 0;
    for (String name : names) {
      FieldInfo field = fields.fieldInfo(name);
      if (field == null) {
        throw new InputException(
            refusal + "the index has no field " + quote(name) + ". " + candidates(fields));
      }
      String fault = MemberKinds.fault(field);
      if (fault != null) {
        throw new InputException(refusal + quote(name) + " cannot serve, since " + fault);
      }
      columns += MemberKinds.of(field).columns();
    }
    if (columns > CompositeMeta.MAX_COLUMNS) {
      throw new InputException(
          refusal
              + "it needs %s columns, since a pair takes two, and may have %s"
                  .formatted(columns, CompositeMeta.MAX_COLUMNS));
    }
    if (!fields.hasPointValues()) {
      throw new InputException(
          refusal + "only a segment with a point field can hold one, and the index has none");
    }
  }

  private static String candidates(FieldInfos fields) {
    List<String> names = new ArrayList<>();
    for (FieldInfo field : fields) {
      if (MemberKinds.fault(field) == null) {
        names.add(spell(List.of(field.name)));
      }
    }
    if (names.isEmpty()) {
      return "None of its fields can serve.";
    }
    return "These can serve: "
        + names.stream().sorted().limit(SHOWN_FIELDS).collect(Collectors.joining(" "))
        + (names.size() > SHOWN_FIELDS ? " ..." : "");
  }
}
