package org.bangfile.bench.request;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.apache.lucene.facet.FacetsCollector;
import org.apache.lucene.facet.FacetsCollectorManager;
import org.apache.lucene.facet.LabelAndValue;
import org.apache.lucene.facet.StringDocValuesReaderState;
import org.apache.lucene.facet.StringValueFacetCounts;
import org.apache.lucene.facet.range.LongRange;
import org.apache.lucene.facet.range.LongRangeFacetCounts;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.util.BytesRef;
import org.bangfile.bench.fork.Job;
import org.bangfile.bench.fork.Schedule;
import org.bangfile.bench.fork.Timings;
import org.bangfile.bench.workload.Probe;
import org.bangfile.bench.workload.Tally;

/** Times the groups of some requests with Lucene's facet module. */
public record FacetJob(
    String sheetFile, String index, List<RequestJob.Case> cases, Schedule schedule)
    implements Job<Timings> {
  static boolean serves(Request request) {
    return request == Request.BY_DAY || request == Request.BY_KEYWORD;
  }

  @Override
  public Timings run() throws IOException {
    Sheet sheet = Sheet.read(sheetFile);
    try (Directory directory = new MMapDirectory(Path.of(index));
        DirectoryReader reader = DirectoryReader.open(directory)) {
      IndexSearcher searcher = Store.POINTS.searcher(reader);
      StringDocValuesReaderState keywords = new StringDocValuesReaderState(reader, Sheet.KEYWORD);
      LongRange[] days = daysOf(sheet);
      Map<String, List<Probe>> tasks = new LinkedHashMap<>();
      for (RequestJob.Case each : cases.stream().filter(each -> serves(each.request())).toList()) {
        tasks.put(
            each.name(),
            each.filters().stream()
                .map(filter -> Store.POINTS.query(sheet, filter))
                .<Probe>map(
                    query ->
                        tally -> {
                          FacetsCollector hits =
                              searcher.search(query, new FacetsCollectorManager());
                          if (each.request() == Request.BY_DAY) {
                            countDays(hits, days, tally);
                          } else {
                            for (LabelAndValue keyword :
                                new StringValueFacetCounts(keywords, hits)
                                    .getAllChildren(Sheet.KEYWORD)
                                    .labelValues) {
                              tally.add(
                                  keyword.value.longValue(),
                                  keyword.value.longValue()
                                      * Groups.checksum(new BytesRef(keyword.label)));
                            }
                          }
                        })
                .toList());
      }
      return schedule.run(tasks);
    }
  }

  private static LongRange[] daysOf(Sheet sheet) {
    long interval = sheet.interval();
    return LongStream.rangeClosed(
            Math.floorDiv(sheet.min(0), interval), Math.floorDiv(sheet.max(0), interval))
        .mapToObj(day -> new LongRange("", day * interval, true, (day + 1) * interval, false))
        .toArray(LongRange[]::new);
  }

  private static void countDays(FacetsCollector hits, LongRange[] days, Tally tally)
      throws IOException {
    String field = Sheet.NUMBERS.getFirst();
    LabelAndValue[] counts =
        new LongRangeFacetCounts(field, hits, days).getAllChildren(field).labelValues;
    for (int i = 0; i < counts.length; i++) {
      tally.add(counts[i].value.longValue(), counts[i].value.longValue() * days[i].min);
    }
  }

  @Override
  public Class<Timings> answerType() {
    return Timings.class;
  }
}
