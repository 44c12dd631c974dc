package org.bangfile.cli.demo;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.IntField;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.document.LatLonPoint;
import org.bangfile.cli.input.Overrides;
import org.bangfile.cli.input.Source;
import org.bangfile.cli.input.Table;
import org.bangfile.cli.table.Header;
import org.bangfile.lucene.BangCodec;

/**
 * A place in GeoNames.
 *
 * @param height the height of the ground, in metres
 * @param modified the day of the record's last change, counted from 1970
 */
public record City(
    double lat, double lon, int population, int height, int modified, String country) {
  /** The field of latitude and longitude. */
  public static final String LOCATION = "location";

  /** The field of the three other attributes. */
  static final String FACTS = "population,height,modified";

  /** The ordinary fields, one for each attribute. */
  static final String POPULATION = "population";

  static final String HEIGHT = "height";
  static final String MODIFIED = "modified";
  static final String COUNTRY = "country";

  /** Returns the codec that derives a composite of the ordinary fields. */
  public static Codec codec() {
    return BangCodec.create().withComposite(POPULATION, HEIGHT, MODIFIED, COUNTRY);
  }

  public static List<City> read(Path file) throws IOException {
    List<City> cities = new ArrayList<>();
    try (Source source = Source.of(file, InputStream.nullInputStream())) {
      Table table = Table.of(source, new Overrides(), List.of("lat", "lon"));
      Header header = table.header();
      int lat = header.columnOf("lat");
      int lon = header.columnOf("lon");
      int population = header.columnOf("population");
      int height = header.columnOf("dem");
      int modified = header.columnOf("modified");
      int country = header.columnOf("country");
      table.forEachRow(
          "Reading",
          row -> {
            List<String> cells = row.cells();
            cities.add(
                new City(
                    Double.parseDouble(cells.get(lat)),
                    Double.parseDouble(cells.get(lon)),
                    Integer.parseInt(cells.get(population)),
                    Integer.parseInt(cells.get(height)),
                    Math.toIntExact(LocalDate.parse(cells.get(modified)).toEpochDay()),
                    cells.get(country)));
          });
    }
    return cities;
  }

  Document toDocument() {
    Document document = new Document();
    document.add(new LatLonPoint(LOCATION, lat, lon));
    document.add(new IntPoint(FACTS, population, height, modified));
    document.add(new IntField(POPULATION, population, Field.Store.NO));
    document.add(new IntField(HEIGHT, height, Field.Store.NO));
    document.add(new IntField(MODIFIED, modified, Field.Store.NO));
    document.add(new KeywordField(COUNTRY, country, Field.Store.NO));
    return document;
  }
}
