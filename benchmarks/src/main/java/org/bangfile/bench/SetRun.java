package org.bangfile.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.apache.lucene.util.IOUtils;
import org.bangfile.bench.data.BenchException;
import org.bangfile.bench.data.PointSet;
import org.bangfile.bench.fork.Forks;
import org.bangfile.bench.fork.IndexCost;
import org.bangfile.bench.fork.IndexJob;
import org.bangfile.bench.fork.Job;
import org.bangfile.bench.fork.PeerJob;
import org.bangfile.bench.fork.SearchJob;
import org.bangfile.bench.fork.TaskInput;
import org.bangfile.bench.fork.Timings;
import org.bangfile.bench.fork.Timings.Answer;
import org.bangfile.bench.index.Layout;
import org.bangfile.bench.index.Side;
import org.bangfile.bench.peer.Peer;
import org.bangfile.bench.report.Results;
import org.bangfile.bench.workload.Schema;
import org.bangfile.bench.workload.Task;

/** Measures one data set: prepares its files, alternates the forks, and compares their hits. */
final class SetRun {
  private final Plan plan;
  private final Results.Data data;
  private final PointSet points;
  private final List<Task> tasks;
  private final Workspace workspace;
  private final Forks forks;
  private final PrintWriter log;

  /** What the forks of each side answered. */
  private record Sides<A>(List<A> baseline, List<A> candidate) {}

  SetRun(Plan plan, String name, PointSet points, Workspace workspace, PrintWriter log) {
    this.plan = plan;
    this.data = new Results.Data(name, points.size(), points.dims());
    this.points = points;
    this.tasks = plan.tasks().stream().filter(task -> task.appliesTo(points)).toList();
    this.workspace = workspace;
    this.forks = new Forks(plan.jvmFlags(), workspace.scratch());
    this.log = log;
  }

  /** The layouts to search, which are none if no task applies to this set. */
  List<Layout> layouts() {
    return tasks.isEmpty() ? List.of() : plan.layouts();
  }

  List<Schema> schemasToWrite() {
    return plan.indexing().stream().filter(schema -> schema.appliesTo(points)).toList();
  }

  Results.Indexing write(Schema schema) throws IOException, InterruptedException {
    String title = data.name() + " indexing " + schema.label();
    String pointsFile = workspace.pointsFile().toString();
    Path scratch = workspace.scratch();
    try (Progress progress = new Progress(title, plan.forks(), log)) {
      Sides<IndexCost> costs =
          alternate(
              plan.forks(),
              progress,
              side ->
                  new IndexJob(
                      side,
                      pointsFile,
                      schema,
                      scratch.resolve("writing-" + side).toString(),
                      plan.schedule().warmupMillis()));
      return new Results.Indexing(data, schema.label(), costs.baseline(), costs.candidate());
    }
  }

  Results.Search search(Layout layout) throws IOException, InterruptedException {
    PointSet rows = layout.view(points);
    // Peers have neither segments nor deletions.
    boolean plain = layout.singleSegment() && !layout.deletions();
    List<Peer> peers =
        plan.peers().stream()
            .filter(peer -> plain && tasks.stream().anyMatch(task -> peer.appliesTo(rows, task)))
            .toList();
    String title = data.name() + " " + layout.name();
    try (Progress progress = new Progress(title, 1 + plan.forks() + peers.size(), log)) {
      progress.begin("boxes and indexes");
      List<SearchJob> jobs = prepare(layout, rows);
      Sides<Timings> timings =
          alternate(plan.forks(), progress, side -> side == Side.BKD ? jobs.get(0) : jobs.get(1));
      List<TaskInput> inputs = jobs.getFirst().inputs();
      Timings expected = timings.baseline().getFirst();
      for (int fork = 0; fork < plan.forks(); fork++) {
        check(title + ", BKD again", inputs, expected, timings.baseline().get(fork));
        check(title + ", BANG", inputs, expected, timings.candidate().get(fork));
      }

      Map<Peer, Timings> peerTimings = new EnumMap<>(Peer.class);
      for (Peer peer : peers) {
        List<TaskInput> own = inputs.stream().filter(i -> peer.appliesTo(rows, i.task())).toList();
        PeerJob job =
            new PeerJob(
                peer,
                workspace.pointsFile().toString(),
                workspace.scratch().resolve(layout.name() + peer).toString(),
                own,
                plan.schedule());
        Timings found = forks.run(progress.begin(peer.label()), job);
        if (found.tasks().isEmpty()) {
          log.println(
              title + ": " + peer.label() + " refuses these points, at its directory limit");
        } else {
          check(title + ", " + peer.label(), own, expected, found);
          peerTimings.put(peer, found);
        }
      }
      return new Results.Search(
          new Results.Data(data.name(), rows.size(), data.dims()),
          layout.name(),
          tasks.stream().map(task -> result(task.name(), timings, peerTimings)).toList());
    }
  }

  /** The jobs of the baseline and the candidate. Nothing is timed yet, so work is shared out. */
  private List<SearchJob> prepare(Layout layout, PointSet rows)
      throws IOException, InterruptedException {
    try (ExecutorService pool = Executors.newCachedThreadPool()) {
      Future<Map<Schema, String>> stock = pool.submit(indexes(Side.BKD, layout, rows));
      Future<Map<Schema, String>> ours = pool.submit(indexes(Side.BANG, layout, rows));
      List<TaskInput> inputs = new ArrayList<>();
      for (Task task : tasks) {
        inputs.add(workspace.input(task, rows, plan.area()));
      }
      return List.of(
          new SearchJob(Side.BKD, stock.get(), inputs, plan.schedule()),
          new SearchJob(Side.BANG, ours.get(), inputs, plan.schedule()));
    } catch (ExecutionException e) {
      throw IOUtils.rethrowAlways(e.getCause());
    }
  }

  private Callable<Map<Schema, String>> indexes(Side side, Layout layout, PointSet rows) {
    return () -> {
      Map<Schema, String> paths = new EnumMap<>(Schema.class);
      for (Schema schema : tasks.stream().map(Task::schema).distinct().toList()) {
        paths.put(schema, workspace.index(side, schema, layout, rows).toString());
      }
      return paths;
    };
  }

  private <A> Sides<A> alternate(int count, Progress progress, Function<Side, Job<A>> jobs)
      throws IOException, InterruptedException {
    Sides<A> answers = new Sides<>(new ArrayList<>(), new ArrayList<>());
    for (int fork = 1; fork <= count; fork++) {
      Forks.Pair<A> pair =
          forks.runInTurns(
              progress.begin("pair " + fork), jobs.apply(Side.BKD), jobs.apply(Side.BANG));
      answers.baseline().add(pair.baseline());
      answers.candidate().add(pair.candidate());
    }
    return answers;
  }

  private static void check(String who, List<TaskInput> inputs, Timings expected, Timings found) {
    for (TaskInput input : inputs) {
      Task task = input.task();
      List<Answer> right = expected.get(task.name()).answers();
      List<Answer> given = found.get(task.name()).answers();
      for (int i = 0; i < right.size(); i++) {
        Answer a = right.get(i);
        Answer b = given.get(i);
        if (a.hits() != b.hits() || (!task.counts() && a.checksum() != b.checksum())) {
          throw new BenchException(
              "%s: hits differ in query %d of %s: %s, but BKD found %s. --work keeps the boxes as %s"
                  .formatted(who, i, task.name(), b, a, Path.of(input.boxesFile()).getFileName()));
        }
      }
    }
  }

  private static Results.TaskResult result(
      String task, Sides<Timings> timings, Map<Peer, Timings> peerTimings) {
    List<Answer> answers = timings.baseline().getFirst().get(task).answers();
    Map<String, Double> peers = new TreeMap<>();
    Map<String, Double> pages = new TreeMap<>();
    peerTimings.forEach(
        (peer, found) -> {
          if (found.pagesRead().containsKey(task)) {
            pages.put(peer.label(), found.pagesRead().get(task));
          }
          if (found.tasks().containsKey(task)) {
            List<Double> qps = found.get(task).qps();
            peers.put(peer.label(), qps.stream().mapToDouble(q -> q).average().orElseThrow());
          }
        });
    return new Results.TaskResult(
        task,
        answers.size(),
        answers.stream().mapToLong(Answer::hits).average().orElseThrow(),
        timings.baseline().stream().map(fork -> fork.get(task).qps()).toList(),
        timings.candidate().stream().map(fork -> fork.get(task).qps()).toList(),
        peers,
        pages);
  }
}
