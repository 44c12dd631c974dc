package org.bangfile.opensearch;

import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;

/** A walk that has begun stops at its next page. */
public class StopTest extends ClusterTestCase {
  private static final String QUERY =
      "'query':{'geo_bounding_box':{'at':{'top':80,'left':10,'bottom':10,'right':80}}}";

  private final AtomicInteger pages = new AtomicInteger();

  @Before
  public void index() {
    rest.ok(
        "PUT /stalling",
        """
        {'settings': {'codec': 'bang', 'number_of_replicas': 0, 'queries.cache.enabled': false},
         'mappings': {'properties': {'at': {'type': 'geo_point'}}}}
        """);
    StringBuilder bulk = new StringBuilder();
    for (int i = 0; i < 8000; i++) {
      StringJoiner places = new StringJoiner(",", "{'index':{}}\n{'at':[", "]}\n");
      for (int place = 0; place < 12; place++) {
        places.add("[%s,%s]".formatted(getRandom().doubles(2, 0, 90).boxed().toArray()));
      }
      bulk.append(places);
    }
    rest.ok("POST /stalling/_bulk", bulk.toString());
    rest.ok("POST /stalling/_forcemerge?max_num_segments=1");
    rest.ok("POST /stalling/_refresh");
    StallingPlugin.atEachPage = pages::incrementAndGet;
    rest.ok("POST /stalling/_search", "{" + QUERY + "}");
    assertTrue("a whole walk has several pages", pages.getAndSet(0) > 2);
  }

  @After
  public void letWalksBe() {
    StallingPlugin.atEachPage = () -> {};
  }

  private Rest.Reply searchAnd(Runnable atFirstPage, String options) {
    StallingPlugin.atEachPage =
        () -> {
          if (pages.incrementAndGet() == 1) {
            atFirstPage.run();
          }
        };
    return rest.send("POST /stalling/_search", "{" + options + QUERY + "}");
  }

  /**
   * OpenSearch runs its own check before or after the plugin's, which may then see one more page.
   */
  private void assertStoppedAtOnce() {
    assertTrue(pages + " pages", pages.get() == 1 || pages.get() == 2);
  }

  @Test
  public void byATimeout() {
    Rest.Reply reply = searchAnd(() -> sleep(2500), "'timeout':'2s',");
    assertStoppedAtOnce();
    // As with a BKD tree, OpenSearch fails a shard whose time runs out before it has a first hit.
    assertTrue(reply.toString(), reply.toString().contains("time_exceeded_exception"));
  }

  @Test
  public void byCancelling() {
    Rest.Reply reply = searchAnd(() -> rest.ok("POST /_tasks/_cancel?actions=*search*"), "");
    assertStoppedAtOnce();
    assertFalse(reply.json().has("hits"));
    assertTrue(reply.toString(), reply.toString().contains("task_cancelled_exception"));
  }
}
