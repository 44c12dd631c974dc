package org.bangfile.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.bangfile.cli.inspect.Checkup;
import org.bangfile.cli.table.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Reads all of a Lucene index and of standalone files, and reports any damage.",
    footer = {"", "Example:", "  bang check cities"})
@SuppressWarnings("NullAway.Init") // picocli sets the required arguments.
final class CheckCommand implements Callable<Integer> {
  @Parameters(paramLabel = "DIR", description = "A folder, or one standalone file.")
  Path path;

  private final Writer out;

  CheckCommand(Writer out) {
    this.out = out;
  }

  @Override
  public Integer call() throws IOException {
    List<Checkup.Finding> findings = Checkup.of(path);
    for (Checkup.Finding finding : findings) {
      out.write(finding + "\n");
    }
    out.flush();
    if (findings.stream().anyMatch(Checkup.Finding::isDamage)) {
      throw new InputException(path + " is damaged");
    }
    return ExitCode.OK;
  }
}
