package org.bangfile.bench.index;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexOutput;

/**
 * Finds the most bytes that temporary files held at one time. Files only grow, so the peak comes
 * just before one is removed, and the outputs need no wrapper that would slow them down.
 */
public final class TempTrackingDirectory extends FilterDirectory {
  private final Map<String, IndexOutput> live = new HashMap<>();
  private long peak;

  public TempTrackingDirectory(Directory in) {
    super(in);
  }

  @Override
  public synchronized IndexOutput createTempOutput(String prefix, String suffix, IOContext context)
      throws IOException {
    IndexOutput output = in.createTempOutput(prefix, suffix, context);
    live.put(output.getName(), output);
    return output;
  }

  @Override
  public void deleteFile(String name) throws IOException {
    forget(name);
    in.deleteFile(name);
  }

  @Override
  public void rename(String source, String dest) throws IOException {
    forget(source);
    in.rename(source, dest);
  }

  public synchronized long peakBytes() {
    return Math.max(peak, live.values().stream().mapToLong(IndexOutput::getFilePointer).sum());
  }

  private synchronized void forget(String name) {
    peak = peakBytes();
    live.remove(name);
  }
}
