package org.bangfile.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.Rule;
import org.junit.rules.TemporaryFolder;

/** Runs the command in this JVM, on files in a temporary folder. */
public abstract class CommandTestCase {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private int files;

  record Outcome(int exit, String out, String err) {
    /** Checks for success, and returns the results. */
    String ok() {
      assertEquals(err, 0, exit);
      return out;
    }

    /** Checks for a failure with no results, no stack trace and a message with these parts. */
    void refused(String... parts) {
      assertEquals(err, 1, exit);
      assertEquals("", out);
      assertFalse(err, err.contains("\tat "));
      assertContains(err, parts);
    }
  }

  static Outcome bang(Object... arguments) {
    return pipe(new byte[0], arguments);
  }

  static Outcome pipe(byte[] input, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
    int exit = Bang.run(new ByteArrayInputStream(input), out, new PrintWriter(err, true), words);
    return new Outcome(exit, out.toString(), err.toString());
  }

  static void assertContains(String text, String... parts) {
    for (String part : parts) {
      assertTrue("no " + part + " in " + text, text.contains(part));
    }
  }

  Path newPath() {
    return temporary.getRoot().toPath().resolve("file" + files++);
  }

  Path file(String text) throws IOException {
    return Files.writeString(newPath(), text);
  }

  Path index(String csv, String dimensions) throws IOException {
    Path folder = newPath();
    bang("index", file(csv), "--dims", dimensions, "--out", folder).ok();
    return folder;
  }

  static long count(Path index, String filter) {
    return Long.parseLong(bang("query", index, filter, "--count").ok().strip());
  }
}
