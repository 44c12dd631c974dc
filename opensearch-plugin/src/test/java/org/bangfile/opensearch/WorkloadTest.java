package org.bangfile.opensearch;

import java.util.List;
import java.util.Random;
import org.junit.Before;
import org.junit.Test;

/**
 * The shapes of search that OpenSearch's standard workloads have, where several fields are filtered
 * on, or one is and another is sorted or grouped by. The docs give their number.
 */
public class WorkloadTest extends ClusterTestCase {
  private static final String WEEK = "{'range':{'time':{'gte':'2026-03-03','lt':'2026-03-10'}}}";
  private static final String SMALL = "{'range':{'bytes':{'gte':5,'lte':400}}}";
  private static final String SERVICE = "{'term':{'service':'s1'}}";
  private static final String MATCH = "{'match':{'service':'s2'}}";
  private static final String WORDS = "{'query_string':{'query':'note:late lost'}}";
  private static final String AREA =
      "{'geo_bounding_box':{'site':{'top':40,'bottom':-10,'left':0,'right':70}}}";
  private static final String HOURS =
      "'date_histogram':{'field':'time','calendar_interval':'hour'}";
  private static final String BY_ZONE = "'terms':{'field':'zone','size':5}";
  private static final String LOAD = "'stats':{'field':'load'}";
  private static final String SOURCES =
      "'composite':{'sources':[{'s':{'terms':{'field':'service','order':'desc'}}},{'z':{'terms':{'field':'zone'}}}%s]}";

  private Pair pair;

  @Before
  public void index() {
    Random random = getRandom();
    pair =
        new Pair(rest)
            .fill(
                "'x':['time','service','zone','code','bytes','load','client'],'y':['site','time']",
                """
                'time':{'type':'date'},'service':{'type':'keyword'},'zone':{'type':'keyword'},'code':{'type':'integer'},
                'bytes':{'type':'long'},'load':{'type':'scaled_float','scaling_factor':100},'client':{'type':'ip'},
                'site':{'type':'geo_point'},'note':{'type':'text'}
                """,
                2000,
                i ->
                    "{'time':%s,'service':'s%s','zone':'z%s','code':%s,'bytes':%s,'load':%s,'client':'10.0.0.%s','site':'%s,%s','note':'%s'}"
                        .formatted(
                            1_772_323_200_000L + i * 601_000L,
                            random.nextInt(4),
                            random.nextInt(9),
                            200 + 100 * random.nextInt(4),
                            random.nextInt(900),
                            random.nextInt(999) / 4.0,
                            random.nextInt(12),
                            random.nextInt(-60, 60),
                            random.nextInt(-90, 90),
                            random.nextBoolean() ? "late" : "fine"));
  }

  private static String all(String... clauses) {
    return "{'query':{'bool':{'must':[" + String.join(",", clauses) + "]}}}";
  }

  private static String grouped(String query, String outer, String inner) {
    return "{'size':0,'query':%s,'aggs':{'a':{%s%s}}}"
        .formatted(query, outer, inner.isEmpty() ? "" : ",'aggs':{'b':{" + inner + "}}");
  }

  @Test
  public void filters() {
    for (String search :
        List.of(
            all(SERVICE, SMALL),
            all(WEEK, MATCH),
            all(WEEK, "{'match':{'code':'400'}}"),
            "{'query':{'bool':{'must':%s,'filter':{'term':{'code':200}}}}}".formatted(SERVICE),
            all(AREA),
            all("{'geo_distance':{'distance':'2500km','site':'10,20'}}"),
            all("{'geo_polygon':{'site':{'points':['0,0','50,10','40,60','-5,50']}}}"))) {
      pair.assertWalks("query", search);
    }
  }

  @Test
  public void sorts() {
    for (String order : List.of("'time':'desc'", "'zone':'asc'", "'bytes':'desc'")) {
      pair.assertWalks(
          "sort", "{'track_total_hits':false,'query':%s,'sort':{%s}}".formatted(MATCH, order));
    }
  }

  @Test
  public void groups() {
    for (String search :
        List.of(
            grouped(SERVICE, HOURS, ""),
            grouped("{'term':{'code':200}}", HOURS, LOAD),
            grouped(SMALL, "'histogram':{'field':'bytes','interval':25}", LOAD),
            grouped(WEEK, "'date_histogram':{'field':'time','fixed_interval':'2d'}", LOAD),
            grouped(SMALL, "'max':{'field':'load'}", ""),
            grouped(SMALL, BY_ZONE, "'max':{'field':'load'}"),
            grouped(
                SMALL,
                BY_ZONE.replace("}", ",'collect_mode':'depth_first'}"),
                "'max':{'field':'load'}"),
            grouped(WEEK, "'multi_terms':{'terms':[{'field':'service'},{'field':'zone'}]}", ""),
            grouped(WEEK, SOURCES.formatted(""), ""),
            grouped(WEEK, SOURCES.formatted(",{'c':{'terms':{'field':'code'}}}"), ""))) {
      pair.assertWalks("aggregations", search);
    }
  }

  @Test
  public void shapesThatRunAsStock() {
    String latest = "'top_hits':{'size':1,'sort':{'time':'desc'}}";
    for (String search :
        List.of(
            "{'query':{'bool':{'should':[%s,%s]}}}".formatted(SERVICE, SMALL),
            all(WEEK, WORDS),
            "{'query':{'bool':{'must':[%s,%s]}},'sort':'time'}".formatted(WEEK, WORDS),
            grouped(SMALL, latest, ""),
            grouped(
                WEEK,
                "'multi_terms':{'terms':[{'field':'client'},{'field':'code'},{'field':'bytes'}]}",
                ""),
            grouped(SMALL, BY_ZONE, latest),
            grouped(WEEK, BY_ZONE, "'significant_terms':{'field':'service'}"),
            grouped(WEEK, "'auto_date_histogram':{'field':'time','buckets':9}", LOAD))) {
      pair.assertStock("runs as stock", search);
    }
  }
}
