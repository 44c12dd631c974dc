package org.bangfile.solr;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** What a test adds to {@code solrconfig.xml} and to the schema. */
record Setup(String config, String schema) {
  static final Path JAR = Path.of(System.getProperty("plugin.jar"));
  static final Setup STOCK = new Setup("<updateHandler><updateLog/></updateHandler>", "");

  /** As the docs have it, with more composites over the remaining kinds of field. */
  static final Setup BANG =
      new Setup(
              STOCK.config
                  + "<queryParser name='bang' class='org.bangfile.solr.BangQParserPlugin'/>"
                  + xmlInTheDocs(0),
              "")
          .withArgument("composite", "price,rating,date,tag,flag,labels,stars")
          .withArgument("composite", "weight, sizes, cost, seen_dt, place");

  /** The configuration of format 1, as the docs have it. */
  static final Setup OLD = new Setup(xmlInTheDocs(1), xmlInTheDocs(2));

  static String composite(String name, String fields) {
    return "<fieldType name='%s' class='org.bangfile.solr.CompositeField' fields='%s'/>"
        .formatted(name, fields);
  }

  private static String xmlInTheDocs(int block) {
    try {
      String page = Files.readString(Path.of(System.getProperty("plugin.docs")));
      return Pattern.compile("```xml\n(.*?)```", Pattern.DOTALL)
          .matcher(page)
          .results()
          .toList()
          .get(block)
          .group(1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Puts the jar where a user would. */
  static void install(Path solrHome) throws IOException {
    Files.copy(JAR, Files.createDirectories(solrHome.resolve("lib")).resolve(JAR.getFileName()));
  }

  Setup withConfig(String part, String replacement) {
    return new Setup(config.replace(part, replacement), schema);
  }

  Setup withArgument(String name, String value) {
    return withConfig(
        "</codecFactory>", "<str name='%s'>%s</str></codecFactory>".formatted(name, value));
  }

  Setup withSchema(String other) {
    return new Setup(config, other);
  }

  Path writeTo(Path conf) throws IOException {
    Files.createDirectories(conf);
    Files.writeString(conf.resolve("solrconfig.xml"), fill("solrconfig.xml", config));
    Files.writeString(conf.resolve("managed-schema.xml"), fill("schema.xml", schema));
    return conf;
  }

  private static String fill(String template, String plugins) throws IOException {
    try (InputStream in = Setup.class.getResourceAsStream("/" + template)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .replace("<!-- PLUGINS -->", plugins);
    }
  }
}
