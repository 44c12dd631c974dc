package org.bangfile.cli;

import static java.util.stream.Collectors.joining;
import static org.bangfile.cli.table.InputException.printable;
import static org.bangfile.cli.table.Numbers.counted;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Set;
import org.bangfile.cli.index.RowLoader;
import org.bangfile.cli.index.Schema;
import org.bangfile.cli.input.Readings.Reading;
import org.bangfile.cli.input.Table;
import org.bangfile.cli.table.Column;
import org.bangfile.cli.table.InputException;

/** Tells what was guessed about the files, and what became of their rows. */
record IndexReport(RowLoader loaded, PrintWriter err) {
  void print(boolean appended, Path folder) {
    Schema schema = loaded.survey.schema();
    for (Table table : loaded.survey.sheets().tables()) {
      err.println("Read " + table.source() + ": " + table.dialect());
      table.remarks().forEach(remark -> err.println("  " + remark));
    }
    schema.columns().forEach(this::print);
    if (loaded.skipped > 0) {
      err.println(
          "Skipped "
              + counted(loaded.skipped, "row")
              + (loaded.skipped > loaded.faults.size() ? ", the first of them:" : ":"));
      loaded.faults.forEach(fault -> err.println("  " + fault));
    }
    String rows = counted(loaded.rows, "row");
    err.println(
        (appended ? "Added " + rows + " to " : "Indexed " + rows + " into ")
            + folder
            + (schema.dimensions().isEmpty()
                ? ""
                : ", whose dimensions are " + printable(schema.pointField())));
  }

  private void print(Column column) {
    Reading reading = loaded.survey.readings().get(column.position());
    long missing = loaded.missing[column.position()];
    Set<String> placeholders = loaded.placeholders.get(column.position());
    err.println(
        printable(
            "  "
                + column.name()
                + ": "
                + column.type().label()
                + reading.remark()
                + (missing == 0 ? "" : ", no value in " + counted(missing, "row"))
                + (placeholders.isEmpty()
                    ? ""
                    : placeholders.stream()
                        .map(InputException::quote)
                        .collect(joining(", ", ", counting ", "")))));
    if (!reading.advice().isEmpty()) {
      err.println(printable("    " + reading.advice() + "."));
    }
  }
}
