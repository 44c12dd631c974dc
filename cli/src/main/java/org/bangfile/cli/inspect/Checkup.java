package org.bangfile.cli.inspect;

import java.io.IOException;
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
import org.bangfile.lucene.internal.inspect.BangFile;
import org.jspecify.annotations.Nullable;

/** Runs every check that there is on a folder, without writing to it. */
public final class Checkup {
  /** The outcome for one segment or file. */
  public record Finding(String subject, @Nullable String fault) {
    public boolean isDamage() {
      return fault != null;
    }

    @Override
    public String toString() {
      return subject + ": " + (fault == null ? "ok" : "DAMAGED: " + fault);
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
        if (Inspector.isStandaloneFile(file)) {
          standalone.add(file);
        }
      }
    }
    try (Directory directory = FSDirectory.open(folder, NoLockFactory.INSTANCE)) {
      if (DirectoryReader.indexExists(directory)) {
        // Says why, if the commit is unreadable or needs a codec that is not here.
        SegmentInfos commit = OpenIndex.lastCommit(directory, folder);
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
