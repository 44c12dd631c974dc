package org.bangfile.bench.request;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.bangfile.bench.data.BenchException;
import org.bangfile.bench.fork.Job;
import org.bangfile.bench.workload.Probe;
import org.bangfile.bench.workload.Tally;
import org.bangfile.lucene.Composite;

/**
 * Times cells of the floor, with both sides in this JVM. A tenth is less than two JVMs differ by
 * their luck with the compiler, so here the sides take turns of about a millisecond, on the same
 * queries, and a cell's ratio is the median of its turns.
 */
public record FloorJob(
    String sheetFile,
    String stockIndex,
    String ourIndex,
    Way way,
    Map<String, List<Filter>> shapes,
    List<FloorJob.Cell> cells,
    int turns)
    implements Job<FloorJob.Results> {
  /** One shape of filter, under one request. */
  public record Cell(String shape, Request request, Caching caching) {
    String name() {
      return shape + " " + request.label() + " " + caching.label();
    }
  }

  /** A cell's ratio, and the time that stock takes for one request. */
  public record Result(Cell cell, double ratio, double stockMicros) {}

  /** The result of each cell. */
  public record Results(List<Result> all) {}

  private static final long TURN_NANOS = 500_000;
  private static final long COMPILER_NANOS = 12_000_000;

  /** So many requests fill the cache with what repeats. */
  private static final int CACHE_WARMUP = 32;

  private static final int MIN_TURN = 4;

  /** Of many cells some are low by chance. So those under this are measured again, for longer. */
  private static final double SUSPECT = 0.95;

  private static final int LONGER = 6;

  /** A cell whose first turns are all above this is far from the floor, and needs no more. */
  private static final double CLEAR = 1.5;

  private static final int FIRST_TURNS = 2;

  @Override
  public Results run() throws IOException {
    Sheet sheet = Sheet.read(sheetFile);
    try (Directory stockFiles = new MMapDirectory(Path.of(stockIndex));
        Directory ourFiles = new MMapDirectory(Path.of(ourIndex));
        DirectoryReader stock = DirectoryReader.open(stockFiles);
        DirectoryReader ours = DirectoryReader.open(ourFiles)) {
      for (Cell cell : cells) {
        Duel duel = new Duel(sheet, cell, stock, ours);
        for (long end = System.nanoTime() + COMPILER_NANOS; System.nanoTime() < end; ) {
          duel.turn(1, true);
        }
      }
      List<Result> results = new ArrayList<>();
      for (Cell cell : cells) {
        results.add(new Duel(sheet, cell, stock, ours).measure(turns));
      }
      for (int i = 0; i < results.size(); i++) {
        if (results.get(i).ratio < SUSPECT) {
          results.set(i, new Duel(sheet, cells.get(i), stock, ours).measure(LONGER * turns));
        }
      }
      return new Results(results);
    }
  }

  @Override
  public Class<Results> answerType() {
    return Results.class;
  }

  private final class Duel {
    private final Cell cell;
    private final Side stock;
    private final Side ours;
    private int next;

    Duel(Sheet sheet, Cell cell, IndexReader stockReader, IndexReader ourReader) {
      this.cell = cell;
      List<Filter> round = cell.caching.round(Objects.requireNonNull(shapes.get(cell.shape)));
      Function<Filter, Query> query =
          filter -> way.boxes ? Store.boxQuery(filter) : Store.POINTS.query(sheet, filter);
      Composite composite = Store.composite(sheet);
      stock = new Side(sheet, new IndexSearcher(stockReader), round, query, given -> given);
      ours =
          new Side(
              sheet, way.searcher(ourReader), round, query, given -> way.prepare(given, composite));
    }

    Result measure(int count) throws IOException {
      turn(cell.caching == Caching.OFF ? 0 : CACHE_WARMUP, true);
      turn(MIN_TURN, false);
      long slower = Math.max(stock.nanos, ours.nanos);
      int requests = MIN_TURN * (int) Math.max(1, TURN_NANOS / Math.max(1, slower));
      double[] ratios = new double[count];
      double[] micros = new double[count];
      int done = 0;
      for (double least = Double.MAX_VALUE;
          done < count && (done < FIRST_TURNS || least < CLEAR);
          done++) {
        turn(requests, done % 2 == 0);
        ratios[done] = (double) stock.nanos / (double) ours.nanos;
        micros[done] = (double) stock.nanos / 1e3 / requests;
        least = Math.min(least, ratios[done]);
      }
      Median median = new Median();
      return new Result(cell, median.evaluate(ratios, 0, done), median.evaluate(micros, 0, done));
    }

    void turn(int requests, boolean stockFirst) throws IOException {
      Tally first = (stockFirst ? stock : ours).run(next, requests);
      Tally second = (stockFirst ? ours : stock).run(next, requests);
      next += requests;
      if (first.hits() != second.hits() || first.checksum() != second.checksum()) {
        throw new BenchException(way.label() + " " + cell.name() + ": the answers differ");
      }
    }

    private final class Side {
      private final List<Filter> round;
      private final Function<Filter, Query> build;
      private final Probe probe;
      private Query current = new MatchNoDocsQuery();
      long nanos;

      Side(
          Sheet sheet,
          IndexSearcher searcher,
          List<Filter> round,
          Function<Filter, Query> build,
          UnaryOperator<Query> prepare) {
        this.round = round;
        this.build = build;
        probe = cell.request.probe(cell.caching.set(searcher), sheet, () -> prepare.apply(current));
      }

      /** Each request gets a query of its own, as it would from a parser. */
      Tally run(int first, int requests) throws IOException {
        Query[] queries = new Query[requests];
        Arrays.setAll(queries, i -> build.apply(round.get((first + i) % round.size())));
        Tally tally = new Tally();
        long start = System.nanoTime();
        for (Query query : queries) {
          current = query;
          probe.run(tally);
        }
        nanos = System.nanoTime() - start;
        return tally;
      }
    }
  }
}
