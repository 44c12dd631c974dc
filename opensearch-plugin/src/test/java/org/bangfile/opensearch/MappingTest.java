package org.bangfile.opensearch;

import static java.util.stream.Collectors.joining;
import static org.junit.Assert.assertEquals;

import com.google.gson.JsonParser;
import java.util.stream.IntStream;
import org.junit.Test;

public class MappingTest extends ClusterTestCase {
  private static final String FIELDS =
      """
      'properties': {
        'a': {'type': 'integer'}, 'b': {'type': 'long'}, 'c': {'type': 'double'},
        'tag': {'type': 'keyword', 'copy_to': 'c', 'fields': {'n': {'type': 'short'}}},
        'words': {'type': 'text'}, 'bare': {'type': 'keyword', 'doc_values': false}, 'off': {'type': 'long', 'index': false},
        'other': {'type': 'alias', 'path': 'a'},
        'parts': {'type': 'nested', 'properties': {'n': {'type': 'long'}}}}
      """;

  private static String index(String composites) {
    return "{'settings':{'codec':'bang','number_of_replicas':0,'refresh_interval':-1},'mappings':{'_bang':{'composites':%s},%s}}"
        .formatted(composites, FIELDS);
  }

  private static String ones(String first, String second) {
    return "{'query':{'bool':{'filter':[{'term':{'%s':1}},{'term':{'%s':1}}]}}}"
        .formatted(first, second);
  }

  private static void assertFound(int hits, int walks, String search) {
    assertEquals(hits, rest.ok("POST /i/_count", search).get("count").getAsInt());
    assertEquals(walks, rest.walks("i", search));
  }

  private static void add(String... docs) {
    StringBuilder bulk = new StringBuilder();
    for (String doc : docs) {
      bulk.append("{'index':{}}\n").append(doc).append('\n');
    }
    rest.ok("POST /i/_bulk?refresh=true", bulk.toString());
  }

  @Test
  public void mistakesAreNamed() {
    rest.assertRefused("[typo] is not a mapped", "PUT /i", index("{'x':['a','typo']}"));
    rest.assertRefused("an alias", "PUT /i", index("{'x':['b','other']}"));
    rest.assertRefused("the type [text]", "PUT /i", index("{'x':['a','words']}"));
    rest.assertRefused("[doc_values: false]", "PUT /i", index("{'x':['a','bare']}"));
    rest.assertRefused("[index: false]", "PUT /i", index("{'x':['a','off']}"));
    rest.assertRefused("nested object [parts]", "PUT /i", index("{'x':['a','parts.n']}"));
    rest.assertRefused("at least 2", "PUT /i", index("{'x':['a']}"));
    rest.assertRefused("declared twice", "PUT /i", index("{'x':['a','a']}"));
    rest.assertRefused("an array of field names", "PUT /i", index("{'x':'a,b'}"));
    rest.assertRefused("takes an object", "PUT /i", index("['a','b']"));
    String many =
        IntStream.rangeClosed(0, CompositeMapper.MAX_COMPOSITES)
            .mapToObj(i -> "'x" + i + "':['a','b']")
            .collect(joining(",", "{", "}"));
    rest.assertRefused("32 composites, not 33", "PUT /i", index(many));
    rest.ok("PUT /i", index("{}"));
    rest.assertRefused(
        "only in a closed index", "PUT /i/_mapping", "{'_bang':{'composites':null}}");
    rest.assertRefused("[typo]", "PUT /i/_mapping", "{'_bang':{'composites':{'x':['a','typo']}}}");
  }

  @Test
  public void theSourceIsUntouchedAndCopiesAreSeen() {
    rest.ok("PUT /i", index("{'x':['tag.n','c']}"));
    add("{'tag':'1'}", "{'tag':'2'}");
    assertFound(1, 1, ones("tag.n", "c"));
    assertEquals(
        JsonParser.parseString("{'tag':'1'}"),
        Rest.at(rest.ok("POST /i/_search", ones("tag.n", "c")), "hits/hits/0/_source"));
  }

  @Test
  public void aCompositeOutlivesOtherChangesToTheMapping() {
    rest.ok("PUT /i", index("{'x':['a','b']}"));
    rest.ok("PUT /i/_mapping", "{'properties':{'more':{'type':'text'}}}");
    add("{'a':1,'b':1,'dynamic':5}", "{'a':2,'b':2}");
    assertFound(1, 1, ones("a", "b"));
  }

  @Test
  public void aChangedCompositeStillFindsOldDocs() {
    rest.ok("PUT /i", index("{'x':['a','b']}"));
    add("{'a':1,'b':1,'tag':'1'}", "{'a':2,'b':2,'tag':'2'}");
    rest.ok("PUT /i/_mapping", "{'_bang':{'composites':{'x':['tag.n','c']}}}");
    add("{'a':1,'b':1,'tag':'1'}", "{'a':2,'b':2,'tag':'2'}");
    assertFound(2, 1, ones("tag.n", "c"));
    assertFound(2, 1, ones("a", "b"));
  }

  @Test
  public void anEmptyDeclarationReachesTheShards() {
    rest.ok("PUT /i", index("{'x':['a','b']}"));
    rest.ok("PUT /i/_mapping", "{'_bang':{}}");
    add("{'a':1,'b':1}", "{'a':2,'b':2}");
    assertFound(1, 0, ones("a", "b"));
  }

  @Test
  public void aDocWithTooManyCombinationsIsStillFound() {
    rest.ok("PUT /i", index("{'x':['a','b']}"));
    String values = IntStream.range(0, 300).mapToObj(Integer::toString).collect(joining(","));
    add("{'a':[%s],'b':[%s]}".formatted(values, values), "{'a':1,'b':1}");
    assertFound(2, 0, ones("a", "b"));
  }
}
