package org.bangfile.solr;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.client.solrj.request.UpdateRequest;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.common.util.Utils;

/** The collections "bang" and "stock", which get the same changes and must answer alike. */
final class Twins {
  static final List<String> BOTH = List.of("bang", "stock");

  private static final int IDS = 4000;

  private final SolrClient solr;
  private final Random random;
  private final RandomFilters values;
  private final Set<Integer> live = new HashSet<>();

  Twins(SolrClient solr, Random random) {
    this.solr = solr;
    this.random = random;
    values = new RandomFilters(random);
  }

  /** Adds, replaces, deletes, and updates atomically and in place. */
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
        case 2 -> doc.setField("rating", Map.of("inc", 1));
        case 3 -> doc.setField("sizes", Map.of("add", values.size()));
        case 4 -> doc.setField("views", Map.of("inc", 3));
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
    ModifiableSolrParams fusable = new ModifiableSolrParams().set("q", "{!cache=false}*:*");
    fusable.add("fq", "{!cache=false}price:[10 TO 20]", "{!cache=false}rating:[1 TO 3]");
    assertTrue("nothing was fused", Walks.pagesEnteredBy(() -> solr.query("bang", fusable)) > 0);
  }

  void assertAgree(int searches, boolean withPlugin) throws Exception {
    int found = 0;
    for (int i = 0; i < searches; i++) {
      ModifiableSolrParams search = values.search();
      ModifiableSolrParams plain = new ModifiableSolrParams();
      for (Map.Entry<String, String[]> parameter : search) {
        for (String value : parameter.getValue()) {
          plain.add(parameter.getKey(), value.replace("{!bang", "{!lucene"));
        }
      }
      String expected = answer("stock", plain);
      assertEquals(search.toString(), expected, answer("bang", withPlugin ? search : plain));
      found += expected.contains("\"id\"") ? 1 : 0;
    }
    assertTrue("too few searches found anything", found > searches / 5);
  }

  private String answer(String twin, SolrParams search) throws Exception {
    var response = solr.query(twin, search);
    NamedList<Object> all = response.getResponse();
    all.remove("responseHeader");
    return response.getResults().getNumFound() + Utils.toJSONString(all);
  }
}
