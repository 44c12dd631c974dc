package org.bangfile.opensearch;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;

/** A walk that has begun stops at its next page. */
public class StopTest extends ClusterTestCase {
  private static final String QUERY =
      "'query':{'bool':{'filter':[{'range':{'a':{'gt':99,'lt':900}}},{'range':{'b':{'gt':99,'lt':900}}}]}}";

  private final AtomicInteger pages = new AtomicInteger();

  @Before
  public void index() {
    rest.ok(
        "PUT /stalling",
        """
        {'settings': {'codec': 'bang', 'number_of_replicas': 0, 'queries.cache.enabled': false},
         'mappings': {'_bang': {'composites': {'x': ['a', 'b']}},
           'properties': {'a': {'type': 'integer'}, 'b': {'type': 'integer'}}}}
        """);
    StringBuilder bulk = new StringBuilder();
    for (int i = 0; i < 8000; i++) {
      bulk.append(
          "{'index':{}}\n{'a':[%s,%s,%s],'b':[%s,%s,%s]}\n"
              .formatted(getRandom().ints(6, 0, 1000).boxed().toArray()));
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

  @Test
  public void byATimeout() {
    Rest.Reply reply = searchAnd(() -> sleep(2500), "'timeout':'2s',");
    assertEquals(1, pages.get());
    // As with a BKD tree, OpenSearch fails a shard whose time runs out before it has a first hit.
    assertTrue(reply.toString(), reply.toString().contains("time_exceeded_exception"));
  }

  @Test
  public void byCancelling() {
    Rest.Reply reply = searchAnd(() -> rest.ok("POST /_tasks/_cancel?actions=*search*"), "");
    assertEquals(1, pages.get());
    assertFalse(reply.json().has("hits"));
    assertTrue(reply.toString(), reply.toString().contains("task_cancelled_exception"));
  }
}
