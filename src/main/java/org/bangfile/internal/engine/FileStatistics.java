package org.bangfile.internal.engine;

import org.bangfile.file.Engine;
import org.bangfile.file.Statistics;

record FileStatistics(
    Engine engine,
    int keys,
    long records,
    long buckets,
    double utilization,
    long directoryEntries,
    long directoryPages,
    int directoryHeight,
    long bytes)
    implements Statistics {}
