package org.bangfile.bench.report;

import java.io.StringWriter;
import java.util.Locale;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** The few SVG elements that the charts need. The XML writer escapes all text. */
final class Svg {
  static final String INK = "#1f2328";
  static final String FAINT = "#59636e";
  static final String RULE = "#e1e4e8";

  private final StringWriter text = new StringWriter();
  private final XMLStreamWriter xml;

  Svg(int width, int height) throws XMLStreamException {
    xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
    start("svg", "width", width, "height", height, "viewBox", "0 0 " + width + " " + height);
    xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
    xml.writeAttribute("font-family", "Helvetica, Arial, sans-serif");
    // Its own background keeps the chart readable on a dark page.
    rect(0, 0, width, height, "#ffffff");
  }

  void rect(double x, double y, double width, double height, String fill)
      throws XMLStreamException {
    start("rect", "x", x, "y", y, "width", width, "height", height, "fill", fill);
    end();
  }

  void dot(double x, double y, String fill, String tooltip) throws XMLStreamException {
    start("circle", "cx", x, "cy", y, "r", 3.5, "fill", fill, "fill-opacity", 0.8);
    start("title");
    characters(tooltip);
    end();
    end();
  }

  void text(double x, double y, int size, String anchor, String fill, String content)
      throws XMLStreamException {
    start("text", "x", x, "y", y, "font-size", size, "text-anchor", anchor, "fill", fill);
    characters(content);
    end();
  }

  void line(String points, String colour) throws XMLStreamException {
    start("polyline", "points", points, "fill", "none", "stroke", colour, "stroke-width", 2);
    end();
  }

  String finish() throws XMLStreamException {
    end();
    xml.close();
    return text.toString();
  }

  private void start(String name, Object... attributes) throws XMLStreamException {
    xml.writeStartElement(name);
    for (int i = 0; i < attributes.length; i += 2) {
      Object value = attributes[i + 1];
      xml.writeAttribute(
          attributes[i].toString(),
          value instanceof Double number
              ? String.format(Locale.ROOT, "%.1f", number)
              : value.toString());
    }
  }

  /** XML has no way to write control characters, escaped or not. */
  private void characters(String content) throws XMLStreamException {
    xml.writeCharacters(content.replaceAll("\\p{Cntrl}", " "));
  }

  private void end() throws XMLStreamException {
    xml.writeEndElement();
    xml.writeCharacters("\n");
  }
}
