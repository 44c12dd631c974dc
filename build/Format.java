import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Runs google-java-format over every source file. Arguments: its jar, then check or apply. */
final class Format {
  private Format() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Path list = Path.of("target", "formatter-sources.txt");
    try (Stream<Path> files = Files.walk(Path.of(""))) {
      Files.write(list, files.filter(Format::isSource).map(Path::toString).toList());
    }
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java, "-jar", args[0]));
    command.addAll(
        args[1].equals("apply")
            ? List.of("--replace")
            : List.of("--dry-run", "--set-exit-if-changed"));
    command.add("@" + list);
    int status = new ProcessBuilder(command).inheritIO().start().waitFor();
    if (status != 0) {
      System.err.println("To format the files above, run: mvn -N verify -Dformat=apply");
    }
    System.exit(status);
  }

  private static boolean isSource(Path file) {
    for (Path name : file) {
      if (name.toString().equals("target")) {
        return false;
      }
    }
    return file.toString().endsWith(".java");
  }
}
