package org.bangfile.cli;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.bangfile.cli.CommandTestCase.Outcome;
import org.junit.Before;
import org.junit.Test;

/** Both syntaxes, on a point of a place and a size, beside columns outside the point. */
public class FilterSyntaxTest extends CommandTestCase {
  private Path index;

  @Before
  public void indexPlaces() throws IOException {
    Path csv =
        file(
            """
            id,lat,lon,size,rank,name
            A,-17,178,10,1,Suva
            B,-16,-179,20,2,San Juan
            C,47,8,30,3,Zug
            D,48,-9,,4,Suva
            """);
    index = newPath();
    bang("index", csv, "--geo", "lat,lon", "--dims", "size", "--out", index).ok();
  }

  @Test
  public void luceneSyntax() {
    assertIds("AC", "size:10 OR size:30");
    assertIds("BCD", "NOT size:10");
    assertIds("B", "size:[10 TO 30} AND NOT name:Suva");
    assertIds("AD", "name:Suva AND (lon:-9 OR size:{* TO 20})");
    assertIds("B", "name:\"San Juan\"");
    assertIds("C", "rank:[3 TO *] AND size:*");
    assertIds("AB", "geo:[-20,170 TO -15,-170]");
    assertIds("B", "geo:-16,-179");
    assertIds("AB", "lon:[170 TO -170]");
  }

  @Test
  public void elasticsearchSyntax() {
    assertIds("BC", "{'range': {'size': {'gt': 10, 'lte': 30}}}");
    assertIds("AD", "{'query': {'term': {'name': {'value': 'Suva'}}}}");
    assertIds("D", "{'bool': {'must_not': {'exists': {'field': 'size'}}}}");
    assertIds("AC", "{'bool': {'should': [{'term': {'size': 10}}, {'terms': {'rank': [3, 9]}}]}}");
    assertIds(
        "AD", "{'bool': {'filter': {'term': {'name': 'Suva'}}, 'should': {'term': {'rank': 1}}}}");
    assertIds(
        "AB",
        """
        {'geo_bounding_box': {'geo': {
          'top_left': {'lat': -15, 'lon': 170}, 'bottom_right': {'lat': -20, 'lon': -170}}}}\
        """);
    bang("query", index, "{\"match\": {\"name\": \"Suva\"}}").refused("\"match\" is not supported");
    bang("query", index, "{\"range\": ").refused("JSON");
    String twice = "{'bool': {'must': {'term': {'rank': 1}}, 'must': {'term': {'rank': 2}}}}";
    bang("query", index, twice.replace('\'', '"')).refused("the key \"must\" twice");
  }

  @Test
  public void limitsAndFormatsTheRows() {
    assertEquals(3, bang("query", index, "*:*", "--limit", 2).ok().lines().count());
    assertEquals(
        "{\"id\":\"D\",\"lat\":48,\"lon\":-9,\"size\":null,\"rank\":4,\"name\":\"Suva\"}\n",
        bang("query", index, "id:D", "--format", "jsonl").ok());
  }

  @Test
  public void explainsOnStandardError() {
    Outcome outcome = bang("query", index, "size:[15 TO *] AND lat:47", "--count", "--explain");
    assertEquals("1\n", outcome.ok());
    assertContains(outcome.err(), "the box lat:[47 TO 47], size:[15 TO *]", "segment 1");
  }

  private void assertIds(String expected, String filter) {
    String rows = bang("query", index, filter.replace('\'', '"')).ok();
    assertEquals(
        filter,
        expected,
        rows.lines().skip(1).map(row -> row.substring(0, 1)).collect(Collectors.joining()));
  }
}
