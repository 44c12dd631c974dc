package org.bangfile;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.util.List;
import org.bangfile.file.Engine;
import org.bangfile.file.GridMerge;
import org.bangfile.file.GridSplit;
import org.bangfile.internal.bucket.Settings;
import org.junit.Test;
import org.junit.function.ThrowingRunnable;

public class FileOptionsTest {
  private final FileOptions options = FileOptions.of(Engine.GRID).key(0, 9);

  private static void assertRefused(String message, ThrowingRunnable mistake) {
    assertEquals(message, assertThrows(IllegalArgumentException.class, mistake).getMessage());
  }

  @Test
  public void theDefaultsAreTheDocumentedOnes() {
    Settings settings = options.settings();
    assertEquals(4096, settings.pageBytes());
    assertEquals(255, settings.bucketCapacity());
    assertEquals(4_194_304, settings.directoryLimit());
    assertEquals(List.of(0.3, 0.7), List.of(settings.mergeBelow(), settings.mergeUpTo()));
    assertEquals(GridSplit.LONGEST_SIDE, settings.gridSplit());
    assertEquals(GridMerge.BUDDY, settings.gridMerge());
  }

  @Test
  public void aRefusedKeyIsNotAdded() {
    assertRefused("a key cannot run from 2 to 1", () -> options.key(2, 1));
    assertRefused(
        "a sampled key must be between 0 and 5, got 6", () -> options.key(0, 5, List.of(6L)));
    for (int key = 1; key < 8; key++) {
      options.key(0, 0);
    }
    assertRefused("the number of keys must be between 1 and 8, got 9", () -> options.key(0, 0));
    assertEquals(8, options.settings().space().columns());
  }
}
