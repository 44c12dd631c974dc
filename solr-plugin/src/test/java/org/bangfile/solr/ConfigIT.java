package org.bangfile.solr;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.lucene.index.SegmentCommitInfo;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.solr.client.solrj.SolrRequest;
import org.apache.solr.client.solrj.request.GenericSolrRequest;
import org.apache.solr.client.solrj.request.SolrQuery;
import org.apache.solr.client.solrj.request.schema.FieldTypeDefinition;
import org.apache.solr.client.solrj.request.schema.SchemaRequest;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.params.SolrParams;
import org.junit.Test;

public class ConfigIT extends CoreTestCase {
  private static final String FACTORY = "class=\"org.bangfile.solr.BangCodecFactory\"";

  private int attempts;

  private void assertRefused(String cause, Setup setup) {
    assertCause(cause, () -> create("wrong" + attempts++, setup));
  }

  private static Setup over(String fields) {
    return Setup.BANG.withSchema(Setup.composite("x", fields));
  }

  @Test
  public void wrongSchemas() {
    assertRefused("no field \"typo\"", over("price,typo"));
    assertRefused("\"tag\" is a StrField", over("price,tag"));
    assertRefused("\"embedding\" is a DenseVectorField", over("price,embedding"));
    assertRefused("\"views\" needs indexed", over("price,views"));
    assertRefused("at least 2", over("price"));
    assertRefused("declared twice", over("price,price"));
    assertRefused("at most 8", over("place,a_dt,b_dt,c_dt,d_dt,e_dt,f_dt,g_dt"));
    assertRefused(
        "needs an attribute such as fields",
        Setup.BANG.withSchema("<fieldType name='x' class='org.bangfile.solr.CompositeField'/>"));
    assertRefused(
        "remove the field \"f\"",
        Setup.BANG.withSchema(Setup.composite("x", "price,rating") + "<field name='f' type='x'/>"));
  }

  @Test
  public void wrongConfigs() {
    assertRefused(
        "needs <codecFactory", Setup.BANG.withConfig(FACTORY, "class='solr.SchemaCodecFactory'"));
    assertRefused(
        "needs <updateHandler",
        Setup.BANG.withConfig("org.bangfile.solr.BangUpdateHandler", "solr.DirectUpdateHandler2"));
    assertRefused("needs name=\"query\"", Setup.BANG.withConfig("name=\"query\"", "name='bang'"));
    assertRefused("not compression", withCodecArgument("compression", "BEST_SPEED"));
    assertRefused("Invalid compressionMode", withCodecArgument("compressionMode", "TINY"));
  }

  private static Setup withCodecArgument(String name, String value) {
    return Setup.BANG.withConfig(
        FACTORY + "/>",
        "%s><str name='%s'>%s</str></codecFactory>".formatted(FACTORY, name, value));
  }

  private static Set<String> segmentFacts() throws Exception {
    Set<String> facts = new TreeSet<>();
    try (Directory index = FSDirectory.open(confOf("bang").resolveSibling("data/index"))) {
      for (SegmentCommitInfo segment : SegmentInfos.readLatestCommit(index)) {
        facts.add(segment.info.getCodec().getName());
        facts.addAll(segment.info.getAttributes().values());
        segment.files().forEach(file -> facts.add(file.replaceFirst("^_[a-z0-9]+", "")));
      }
    }
    return facts;
  }

  @Test
  public void whatTheStockFactoryOffersIsKept() throws Exception {
    create(
        "bang",
        withCodecArgument("compressionMode", "BEST_COMPRESSION")
            .withSchema(
                "<fieldType name='direct' class='solr.StrField' postingsFormat='Direct'/>"
                    + "<field name='key' type='direct'/>"));
    SolrInputDocument doc = new SolrInputDocument("id", "1", "key", "k", "place", "1,2");
    doc.setField("embedding", List.of(1f, 2f));
    solr.add(doc);
    solr.commit();
    Set<String> facts = segmentFacts();
    assertTrue(
        facts.toString(),
        facts.containsAll(List.of("Bang103", "BEST_COMPRESSION", "_Direct_0.tim", ".bgb")));
    assertEquals(
        1, solr.query(new SolrQuery("{!knn f=embedding}[1,2]")).getResults().getNumFound());
  }

  private static void reloadWith(Setup setup) throws Exception {
    setup.writeTo(confOf("bang"));
    cores.reload("bang");
  }

  private static boolean segmentsNeedTheJar() throws Exception {
    var segments =
        new GenericSolrRequest(SolrRequest.METHOD.GET, "/admin/segments", SolrParams.of());
    return solr.request(segments.setRequiresCollection(true)).jsonStr().contains("Bangfile.codec");
  }

  @Test
  public void anExistingCoreSwitchesAndGoesBack() throws Exception {
    create("bang", Setup.STOCK);
    create("stock", Setup.STOCK);
    Twins twins = new Twins(solr, getRandom());
    twins.change(1000);
    reloadWith(Setup.BANG);
    twins.change(1000);
    twins.assertAgree(50);
    solr.optimize();
    assertTrue(segmentFacts().contains("Bang103"));
    assertTrue(segmentsNeedTheJar());
    twins.assertAgree(50, true);

    reloadWith(Setup.STOCK);
    twins.change(100);
    solr.optimize();
    assertFalse(segmentFacts().contains("Bang103"));
    assertFalse(segmentsNeedTheJar());
    twins.assertAgree(50, false);
  }

  @Test
  public void theSchemaApi() throws Exception {
    create("bang", Setup.BANG.withSchema(""));
    FieldTypeDefinition type = new FieldTypeDefinition();
    type.setAttributes(
        Map.of("name", "x", "class", "org.bangfile.solr.CompositeField", "fields", "rating,date"));
    new SchemaRequest.AddFieldType(type).process(solr);
    solr.add(new SolrInputDocument("id", "1", "date", "NOW-1DAY"));
    solr.add(new SolrInputDocument("id", "2", "date", "NOW+1DAY", "rating", "3"));
    solr.commit();
    SolrQuery search = new SolrQuery("{!bang}rating:[* TO 1] AND date:[* TO NOW]");
    assertTrue(Walks.pagesEnteredBy(() -> solr.query(search)) > 0);
    assertEquals(1, solr.query(search).getResults().getNumFound());
    assertCause(
        "the schema has no field", () -> new SchemaRequest.DeleteField("date").process(solr));

    new SchemaRequest.ReplaceField(Map.of("name", "date", "type", "plong")).process(solr);
    assertEquals(
        2,
        solr.query(new SolrQuery("{!bang}rating:[0 TO 5] AND date:[0 TO *]"))
            .getResults()
            .getNumFound());

    new SchemaRequest.MultiUpdate(
            List.of(new SchemaRequest.DeleteFieldType("x"), new SchemaRequest.DeleteField("date")))
        .process(solr);
    assertEquals(1, solr.query(new SolrQuery("{!bang}rating:3")).getResults().getNumFound());
  }
}
