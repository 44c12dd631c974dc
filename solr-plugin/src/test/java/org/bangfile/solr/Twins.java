package org.bangfile.solr;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.client.solrj.SolrRequest;
import org.apache.solr.client.solrj.impl.CloudSolrClient;
import org.apache.solr.client.solrj.request.SolrQuery;
import org.apache.solr.client.solrj.request.UpdateRequest;
import org.apache.solr.client.solrj.response.QueryResponse;
import org.apache.solr.common.SolrDocumentList;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.common.util.SimpleOrderedMap;

/** The collections "bang" and "stock", which get the same changes and must answer alike. */
final class Twins {
  static final List<String> BOTH = List.of("bang", "stock");

  private static final int IDS = 4000;
  private static final int MAX_DRAWS = 100;

  private final SolrClient solr;
  private final Random random;
  private final RandomFilters values;
  private final Set<Integer> live = new HashSet<>();

  Twins(SolrClient solr, Random random) {
    this.solr = solr;
    this.random = random;
    values = new RandomFilters(random);
  }

  /**
   * Adds, replaces, deletes, and updates atomically and in place. No change may be an {@code inc}
   * or an {@code add}: after a node stops, SolrJ resends batches that a shard has already applied.
   */
  void change(int count) throws Exception {
    UpdateRequest changes = new UpdateRequest();
    Set<Integer> touched = new HashSet<>();
    while (touched.size() < count) {
      int id = random.nextInt(IDS);
      if (!touched.add(id)) {
        continue;
      }
      SolrInputDocument doc = new SolrInputDocument("id", Integer.toString(id));
      switch (live.add(id) ? 0 : random.nextInt(6)) {
        case 0 -> fill(doc, true);
        case 1 -> doc.setField("price", Map.of("set", values.price()));
        case 2 -> doc.setField("rating", Map.of("set", values.rating()));
        case 3 -> doc.setField("sizes", Map.of("add-distinct", values.size()));
        case 4 -> doc.setField("views", Map.of("set", random.nextInt(4)));
        default -> {
          live.remove(id);
          changes.deleteById(Integer.toString(id));
          continue;
        }
      }
      changes.add(doc);
    }
    for (String twin : BOTH) {
      // An embedded core changes the docs that it is given.
      UpdateRequest copy = new UpdateRequest();
      changes.getDocuments().forEach(doc -> copy.add(doc.deepCopy()));
      if (changes.getDeleteById() != null) {
        copy.deleteById(changes.getDeleteById());
      }
      copy.commit(solr, twin);
    }
  }

  private SolrInputDocument fill(SolrInputDocument doc, boolean isRoot) {
    maybe(doc, "price", values::price);
    maybe(doc, "rating", values::rating);
    maybe(doc, "date", values::date);
    maybe(doc, "seen_dt", values::date);
    maybe(doc, "place", values::place);
    maybe(doc, "tag", values::tag);
    maybe(doc, "weight", values::price);
    maybe(doc, "sizes", values::size);
    maybe(doc, "stars", values::stars);
    maybe(doc, "flag", random::nextBoolean);
    maybe(
        doc,
        "labels",
        () -> random.nextInt(40) == 0 ? List.of(values.label(), values.label()) : values.label());
    maybe(doc, "embedding", () -> List.of(random.nextFloat(), random.nextFloat()));
    if (isRoot && random.nextInt(10) == 0) {
      Object id = doc.getFieldValue("id");
      doc.addField("parts", fill(new SolrInputDocument("id", id + "a"), false));
      doc.addField("parts", fill(new SolrInputDocument("id", id + "b"), false));
    }
    return doc;
  }

  private void maybe(SolrInputDocument doc, String field, Supplier<Object> value) {
    if (random.nextInt(10) > 0) {
      doc.setField(field, value.get());
    }
  }

  void assertAgree(int searches) throws Exception {
    assertAgree(searches, true);
    SolrQuery whole =
        new SolrQuery("*:*")
            .addFilterQuery("price:[10 TO 20]", "rating:[1 TO 3]")
            .addFacetField("flag");
    assertWalks("hits", whole.setParam("sort", "date desc,id asc"));
    assertWalks("facet.field flag", whole);
  }

  static void forceWalks(boolean forces) {
    System.setProperty("bangfile.internal.forceWalks", Boolean.toString(forces));
  }

  /** Returns the way that each part of a search took in each segment. */
  Collection<?> steps(SolrQuery search) throws Exception {
    return (Collection<?>)
        solr.query("bang", search.getCopy().setParam("debug", "query")).getDebugMap().get("bang");
  }

  QueryResponse assertWalks(String part, SolrQuery search) throws Exception {
    Collection<?> steps = steps(search);
    assertTrue(
        search + " took " + steps,
        steps.stream()
            .anyMatch(
                step -> step.toString().matches(Pattern.quote(part) + ", segment \\d+ walks.*")));
    assertSame(search);
    return solr.query("bang", search);
  }

  void assertSame(SolrParams search) throws Exception {
    assertEquals(search.toString(), answer("stock", withoutParser(search)), answer("bang", search));
  }

  private static SolrParams withoutParser(SolrParams search) {
    ModifiableSolrParams plain = new ModifiableSolrParams();
    for (Map.Entry<String, String[]> parameter : search) {
      for (String value : parameter.getValue()) {
        plain.add(parameter.getKey(), value.replace("{!bang", "{!lucene"));
      }
    }
    return plain;
  }

  void assertAgree(int searches, boolean withPlugin) throws Exception {
    int found = 0;
    for (int i = 0; i < searches; i++) {
      // While at most a quarter have had hits, a search that stock answers with none is redrawn.
      int draws = 4 * found <= i ? MAX_DRAWS : 1;
      ModifiableSolrParams search;
      String expected;
      do {
        search = draw();
        expected = answer("stock", withoutParser(search));
      } while (isEmpty(expected) && --draws > 0);
      forceWalks(random.nextInt(3) > 0);
      for (int times = random.nextInt(1, 3); times > 0; times--) {
        assertEquals(
            search.toString(),
            expected,
            answer("bang", withPlugin ? search : withoutParser(search)));
      }
      found += isEmpty(expected) ? 0 : 1;
    }
    forceWalks(true);
    assertTrue("too few searches found anything", found > searches / 5);
  }

  private ModifiableSolrParams draw() {
    ModifiableSolrParams search = values.search();
    // Solr lifts the shards' mincount only from a range without local parameters. With them it
    // merges just the buckets of the shard that answers first, so stock disagrees with itself.
    if (solr instanceof CloudSolrClient && search.getInt("facet.mincount", 0) > 0) {
      search.set("facet.range", search.get("facet.range").replaceFirst("\\{!.*}", ""));
    }
    return search;
  }

  private static boolean isEmpty(String answer) {
    return answer.startsWith("0 ");
  }

  private String answer(String twin, SolrParams search) throws Exception {
    QueryResponse response = solr.query(twin, search, SolrRequest.METHOD.POST);
    NamedList<Object> all = response.getResponse();
    all.remove("responseHeader");
    return (response.getResults() == null ? 0 : response.getResults().getNumFound())
        + " "
        + comparable(all);
  }

  /** Keeps the types of numbers, but not the last bits of sums or the order of an object's keys. */
  private static Object comparable(Object value) {
    return switch (value) {
      case SimpleOrderedMap<?> object -> {
        Map<String, Object> sorted = new TreeMap<>();
        object.forEach((key, part) -> sorted.put(key, comparable(part)));
        yield sorted;
      }
      case NamedList<?> list ->
          IntStream.range(0, list.size())
              .mapToObj(i -> list.getName(i) + "=" + comparable(list.getVal(i)))
              .toList();
      case SolrDocumentList docs -> docs.toString().replaceAll("_version_=\\d+", "");
      case Collection<?> list -> list.stream().map(Twins::comparable).toList();
      case Double number -> (float) (number + Math.PI) + "d";
      case Number number -> number + number.getClass().getSimpleName();
      case null -> "null";
      default -> value;
    };
  }
}
