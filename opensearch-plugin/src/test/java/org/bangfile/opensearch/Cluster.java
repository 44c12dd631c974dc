package org.bangfile.opensearch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.lucene.util.IOUtils;
import org.opensearch.Version;
import org.opensearch.cluster.service.ClusterService;
import org.opensearch.common.settings.Settings;
import org.opensearch.env.Environment;
import org.opensearch.http.HttpServerTransport;
import org.opensearch.index.mapper.MapperExtrasModulePlugin;
import org.opensearch.index.reindex.ReindexModulePlugin;
import org.opensearch.node.Node;
import org.opensearch.node.NodeValidationException;
import org.opensearch.plugins.Plugin;
import org.opensearch.plugins.PluginInfo;
import org.opensearch.transport.Netty4ModulePlugin;
import org.opensearch.transport.TransportService;

/** Three nodes on loopback. */
final class Cluster {
  static final List<String> NAMES = List.of("a", "b", "c");

  private static final List<Class<? extends Plugin>> PLUGINS =
      List.of(
          BangPlugin.class,
          Netty4ModulePlugin.class,
          ReindexModulePlugin.class,
          MapperExtrasModulePlugin.class,
          ShapePlugin.class,
          HidingPlugin.class,
          StallingPlugin.class,
          WrappingPlugin.class);

  private final Path home = Path.of("target", "cluster").toAbsolutePath();
  private final Map<String, Node> nodes = new ConcurrentSkipListMap<>();
  private final AtomicInteger turn = new AtomicInteger();

  /** Asks each running node in turn. */
  final Rest rest = new Rest(this::nextAddress);

  Cluster() throws IOException, NodeValidationException {
    System.setProperty("opensearch.set.netty.runtime.available.processors", "false");
    IOUtils.rm(Files.createDirectories(home));
    for (String name : NAMES) {
      start(name);
    }
  }

  /** The first node founds the cluster, and each later one finds it through those that run. */
  void start(String name) throws IOException, NodeValidationException {
    List<String> seeds = new ArrayList<>();
    for (Node node : nodes.values()) {
      TransportService transport = node.injector().getInstance(TransportService.class);
      seeds.add(transport.boundAddress().publishAddress().toString());
    }
    Settings settings =
        Settings.builder()
            .put("cluster.name", "bangfile-test")
            .put("node.name", name)
            .put("path.home", Files.createDirectories(home.resolve(name)))
            .put("path.repo", snapshots())
            .put("network.host", "127.0.0.1")
            .put("http.port", 0)
            .put("transport.port", 0)
            .putList("discovery.seed_hosts", seeds)
            .putList("cluster.initial_cluster_manager_nodes", NAMES.getFirst())
            .put("cluster.routing.allocation.disk.threshold_enabled", false)
            .put("thread_pool.estimated_time_interval", "10ms")
            .put("discovery.find_peers_interval", "100ms")
            .build();
    List<PluginInfo> plugins = PLUGINS.stream().map(Cluster::describe).toList();
    Node node =
        new Node(new Environment(settings, null), plugins, true) {
          // The ids are kept for log lines in a static field, which only one node can set.
          @Override
          protected void configureNodeAndClusterIdStateListener(ClusterService cluster) {}
        };
    nodes.put(name, node.start());
    rest.ok("GET /_cluster/health?wait_for_nodes=" + nodes.size());
  }

  private static PluginInfo describe(Class<?> plugin) {
    String name = plugin.getName();
    return new PluginInfo(name, name, "1", Version.CURRENT, "21", name, List.of(), false);
  }

  void stop(String name) throws IOException, InterruptedException {
    Node node = nodes.remove(name);
    node.close();
    node.awaitClose(1, TimeUnit.MINUTES);
    rest.ok(
        "GET /_cluster/health?wait_for_nodes=%s&wait_for_status=yellow".formatted(nodes.size()));
  }

  void close() throws IOException {
    IOUtils.close(nodes.values());
  }

  Path snapshots() {
    return home.resolve("snapshots");
  }

  private String nextAddress() {
    List<Node> running = List.copyOf(nodes.values());
    Node node = running.get(turn.getAndIncrement() % running.size());
    HttpServerTransport http = node.injector().getInstance(HttpServerTransport.class);
    return http.boundAddress().publishAddress().toString();
  }
}
