package org.bangfile.bench.report;

import java.util.List;
import org.apache.commons.math3.stat.descriptive.StatisticalSummary;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.inference.TestUtils;
import org.bangfile.bench.report.Results.TaskResult;

/** The rates of the two sides on one task. */
record Comparison(StatisticalSummary baseline, StatisticalSummary candidate) {
  static Comparison of(TaskResult result) {
    return new Comparison(overForks(result.baseline()), overForks(result.candidate()));
  }

  /** Samples within a JVM share its luck with the JIT, so they stand in only for a lone fork. */
  private static StatisticalSummary overForks(List<List<Double>> forks) {
    return summarize(
        forks.size() == 1
            ? forks.getFirst()
            : forks.stream().map(fork -> summarize(fork).getMean()).toList());
  }

  private static StatisticalSummary summarize(List<Double> samples) {
    SummaryStatistics statistics = new SummaryStatistics();
    samples.forEach(statistics::addValue);
    return statistics;
  }

  double speedUp() {
    return candidate.getMean() / baseline.getMean();
  }

  /** The percent difference with each mean moved toward the candidate by so many deviations. */
  double percentDifference(int deviations) {
    double ours = candidate.getMean() + deviations * candidate.getStandardDeviation();
    double theirs = baseline.getMean() - deviations * baseline.getStandardDeviation();
    return theirs > 0 ? 100 * (Math.max(0, ours) / theirs - 1) : Double.POSITIVE_INFINITY;
  }

  /** Welch's two-sided t-test. */
  double pValue() {
    if (baseline.getVariance() == 0 && candidate.getVariance() == 0) {
      return baseline.getMean() == candidate.getMean() ? 1 : 0;
    }
    return TestUtils.tTest(baseline, candidate);
  }
}
