package org.bangfile.solr;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.commons.io.file.PathUtils;
import org.apache.lucene.index.FieldInfos;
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
import org.apache.solr.core.SolrCore;
import org.apache.solr.handler.component.FacetComponent;
import org.junit.Before;
import org.junit.Test;

public class ConfigIT extends CoreTestCase {
  private static final String FACTORY = "class=\"org.bangfile.solr.BangCodecFactory\"";

  private int attempts;

  private void assertRefused(String cause, Setup setup) {
    assertCause(cause, () -> create("wrong" + attempts++, setup));
  }

  private static Setup over(String fields) {
    return Setup.BANG.withArgument("composite", fields);
  }

  @Test
  public void wrongSchemas() {
    assertRefused("no field \"typo\"", over("price,typo"));
    assertRefused("\"bare\" needs docValues", over("price,bare"));
    assertRefused(
        "write it as <str",
        Setup.BANG.withConfig("</codecFactory>", "<int name='composite'>1</int></codecFactory>"));
    assertRefused("no field \"typo\"", Setup.OLD.withSchema(Setup.composite("x", "price,typo")));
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
        "needs <codecFactory", Setup.OLD.withConfig(FACTORY, "class='solr.SchemaCodecFactory'"));

    assertRefused("needs name=\"query\"", Setup.OLD.withConfig("name=\"query\"", "name='bang'"));
    assertRefused("not compression", Setup.BANG.withArgument("compression", "BEST_SPEED"));
    assertRefused("Invalid compressionMode", Setup.BANG.withArgument("compressionMode", "TINY"));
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
        Setup.BANG
            .withArgument("compressionMode", "BEST_COMPRESSION")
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
    create("bang", Setup.OLD.withSchema(""));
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
    var rejected =
        new SchemaRequest.MultiUpdate(
            List.of(
                new SchemaRequest.ReplaceField(Map.of("name", "rating", "type", "pfloat")),
                new SchemaRequest.AddField(Map.of("name", "n", "type", "absent"))));
    assertCause("absent", () -> rejected.process(solr));
    solr.add(new SolrInputDocument("id", "2", "date", "NOW+1DAY", "rating", "3"));
    solr.commit();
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

  @Test
  public void aComponentOfTheUsersIsLeftAlone() throws Exception {
    create(
        "bang",
        Setup.BANG.withConfig(
            "<updateHandler>",
            "<searchComponent name='facet' class='solr.FacetComponent'/><updateHandler>"));
    create("stock", Setup.STOCK);
    try (SolrCore core = cores.getCore("bang")) {
      assertEquals(FacetComponent.class, core.getSearchComponent("facet").getClass());
    }
    Twins twins = new Twins(solr, getRandom());
    twins.change(1000);
    twins.assertAgree(50, true);
  }

  /** Opens twins that the released jar of format 1 wrote, with their configuration and logs. */
  private static void openCoresOfFormatOne() throws Exception {
    Path zip = Path.of(ConfigIT.class.getResource("/format-1/cores.zip").toURI());
    try (FileSystem fixture = FileSystems.newFileSystem(zip)) {
      for (String twin : Twins.BOTH) {
        PathUtils.copyDirectory(fixture.getPath("/" + twin), confOf(twin).getParent());
        cores.create(twin, Map.of());
      }
    }
  }

  private static boolean hasHiddenField() throws Exception {
    try (SolrCore core = cores.getCore("bang")) {
      assertFalse(
          core.withSearcher(searcher -> String.join(",", searcher.getFieldNames()))
              .contains("_bang"));
      return core.withSearcher(
          searcher ->
              StreamSupport.stream(
                      FieldInfos.getMergedFieldInfos(searcher.getRawReader()).spliterator(), false)
                  .anyMatch(field -> field.name.startsWith("_bang.")));
    }
  }

  @Test
  public void aCoreOfFormatOneAnswersAndShedsItsHiddenField() throws Exception {
    openCoresOfFormatOne();
    Twins twins = new Twins(solr, getRandom());
    SolrQuery search =
        new SolrQuery("*:*").addFilterQuery("{!bang}price:[10 TO 50] AND rating:[1 TO 3]");
    twins.assertSame(search.getCopy().setRows(1000).addFacetField("tag"));
    assertTrue(solr.query(search).getResults().getNumFound() > 10);
    assertTrue(hasHiddenField());

    // The random searches need some more fields.
    Setup.STOCK.writeTo(confOf("stock"));
    cores.reload("stock");
    reloadWith(Setup.OLD);
    twins.assertAgree(30, true);
    twins.change(300);
    twins.assertAgree(20, true);
    solr.optimize();
    assertFalse(hasHiddenField());
    twins.assertWalks("hits", search.getCopy().setParam("sort", "date desc,id asc"));

    reloadWith(Setup.BANG);
    twins.change(100);
    solr.optimize();
    twins.assertAgree(20);
  }

  @Test
  public void multivaluedMembersDoNotMultiply() throws Exception {
    create("bang", Setup.BANG.withArgument("composite", "sizes,labels"));
    for (int id = 0; id < 200; id++) {
      SolrInputDocument doc = new SolrInputDocument("id", "" + id);
      doc.setField("sizes", LongStream.range(id, id + 50).boxed().toList());
      doc.setField("labels", IntStream.range(id, id + 50).mapToObj(Integer::toString).toList());
      solr.add(doc);
    }
    solr.commit();
    try (Stream<Path> files = Files.list(confOf("bang").resolveSibling("data/index"))) {
      assertTrue(files.mapToLong(file -> file.toFile().length()).sum() < 200_000);
    }
    assertEquals(
        1,
        solr.query(new SolrQuery("*:*").addFilterQuery("sizes:0", "labels:7"))
            .getResults()
            .getNumFound());
  }

  @Before
  public void forceWalks() {
    Twins.forceWalks(true);
  }
}
