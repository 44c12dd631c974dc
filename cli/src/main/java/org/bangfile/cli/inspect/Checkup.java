package org.bangfile.cli.inspect;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.lucene.index.CheckIndex;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.NoLockFactory;
import org.bangfile.PointFiles;
import org.bangfile.cli.engine.EngineFile;
import org.bangfile.cli.index.OpenIndex;
import org.bangfile.cli.table.InputException;
import org.bangfile.file.CorruptFileException;
import org.bangfile.file.PointFile;
import org.bangfile.internal.engine.Inspector;
import org.bangfile.lucene.internal.convert.CommitFilter;
import org.bangfile.lucene.internal.inspect.BangFile;
import org.jspecify.annotations.Nullable;

/** Runs every check that there is on a folder, without writing to it. */
public final class Checkup {
  /** The outcome for one segment or file. */
  public record Finding(String subject, String verdict, boolean isDamage) {
    Finding(String subject, @Nullable String fault) {
      this(subject, fault == null ? "ok" : "DAMAGED: " + fault, fault != null);
    }

    static Finding skipped(String file, String reason) {
      return new Finding(InputException.printable(file), "skipped: " + reason, false);
    }

    @Override
    public String toString() {
      return subject + ": " + verdict;
    }
  }

  /** How Lucene starts to say that a jar is missing, which is no damage. */
  private static final String UNKNOWN_FORMAT = "An SPI class of type";

  private final List<Finding> findings = new ArrayList<>();
  private final Set<Path> standalone = new TreeSet<>();

  private Checkup() {}

  public static List<Finding> of(Path path) throws IOException {
    Checkup checkup = new Checkup();
    if (Files.isRegularFile(path)) {
      if (!Inspector.isStandaloneFile(path)) {
        throw new InputException(
            path + " is not a Bangfile file. To check an index, give its folder");
      }
      checkup.standalone.add(path);
    } else {
      checkup.checkFolder(path);
    }
    for (Path file : checkup.standalone) {
      checkup.checkStandalone(file);
    }
    return checkup.findings;
  }

  private void checkFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new InputException("there is no folder or file " + folder);
    }
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        try {
          if (Inspector.isStandaloneFile(file)) {
            standalone.add(file);
          }
        } catch (AccessDeniedException e) {
          // If the index needs it, reading the index fails.
          findings.add(Finding.skipped(String.valueOf(file.getFileName()), "permission denied"));
        }
      }
    }
    try (CommitFilter directory =
        new CommitFilter(FSDirectory.open(folder, NoLockFactory.INSTANCE))) {
      if (DirectoryReader.indexExists(directory)) {
        // Says why, if the commit is unreadable or needs a codec that is not here.
        SegmentInfos commit = OpenIndex.lastCommit(directory, folder);
        for (String file : directory.lookAlikes()) {
          findings.add(
              Finding.skipped(file, "it is no commit, but Lucene takes it for one, so move it"));
        }
        if (checkSegments(directory)) {
          checkBangFiles(directory);
        }
        EngineFile engine = EngineFile.fromCommitData(commit.getUserData());
        if (engine != null) {
          standalone.add(folder.resolve(engine.name()));
        }
      } else if (standalone.isEmpty()) {
        throw new InputException(folder + " holds no Lucene index and no standalone file");
      }
    }
  }

  private boolean checkSegments(Directory directory) throws IOException {
    try (CheckIndex checker = new CheckIndex(directory)) {
      checker.setLevel(CheckIndex.Level.MIN_LEVEL_FOR_INTEGRITY_CHECKS);
      CheckIndex.Status status = checker.checkIndex();
      for (CheckIndex.Status.SegmentInfoStatus segment : status.segmentInfos) {
        if (segment.error != null && causeOf(segment.error).startsWith(UNKNOWN_FORMAT)) {
          throw new InputException("cannot check " + segment.name + ": " + causeOf(segment.error));
        }
        String subject =
            "segment %s, %s, %s docs".formatted(segment.name, segment.codec, segment.maxDoc);
        findings.add(new Finding(subject, segment.error == null ? null : causeOf(segment.error)));
      }
      boolean explained = findings.stream().anyMatch(Finding::isDamage);
      findings.add(
          new Finding(
              "commit",
              status.clean
                  ? null
                  : explained ? "it has a damaged segment" : "CheckIndex rejects it"));
      return status.clean;
    }
  }

  private void checkBangFiles(Directory directory) throws IOException {
    try (DirectoryReader reader = DirectoryReader.open(directory)) {
      for (LeafReaderContext leaf : reader.leaves()) {
        SegmentReader segment = (SegmentReader) leaf.reader();
        for (FieldInfo field : segment.getFieldInfos()) {
          PointValues values = segment.getPointValues(field.name);
          BangFile file = values == null ? null : BangFile.of(values);
          if (file != null) {
            findings.add(
                verify("BANG file of " + field.name + " in " + segment.getSegmentName(), file));
          }
        }
      }
    }
  }

  private static Finding verify(String subject, BangFile file) {
    try {
      file.verify();
      return new Finding(subject, null);
    } catch (IOException | RuntimeException e) {
      return new Finding(subject, causeOf(e));
    }
  }

  private void checkStandalone(Path path) throws IOException {
    String subject = "standalone file " + path.getFileName();
    if (!Files.exists(path)) {
      findings.add(new Finding(subject, "it is missing"));
      return;
    }
    try (PointFile file = PointFiles.openReadOnly(path)) {
      new Inspector(file).verify();
      findings.add(new Finding(subject + ", " + file.statistics().records() + " records", null));
    } catch (CorruptFileException e) {
      findings.add(new Finding(subject, causeOf(e)));
    }
  }

  private static String causeOf(Throwable failure) {
    Throwable cause = failure.getCause();
    return failure instanceof CheckIndex.CheckIndexException && cause != null
        ? causeOf(cause)
        : failure.getMessage() == null ? failure.toString() : failure.getMessage();
  }
}
