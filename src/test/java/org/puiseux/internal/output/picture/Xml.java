package org.puiseux.internal.output.picture;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Pictures and pages, read back by the JDK's XML parser. */
public record Xml(Element root) {
  public static Xml parse(String text) {
    try {
      InputSource source = new InputSource(new StringReader(text));
      return new Xml(
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(source)
              .getDocumentElement());
    } catch (ParserConfigurationException | SAXException | IOException e) {
      throw new AssertionError("not well-formed", e);
    }
  }

  /** The elements of a name, at any depth; * stands for every name. */
  public List<Xml> all(String name) {
    NodeList nodes = root.getElementsByTagName(name);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(k -> new Xml((Element) nodes.item(k)))
        .toList();
  }

  public List<Xml> all(String name, String attribute, String value) {
    return all(name).stream().filter(element -> element.get(attribute).equals(value)).toList();
  }

  public String get(String attribute) {
    return root.getAttribute(attribute);
  }

  public double number(String attribute) {
    return Double.parseDouble(get(attribute));
  }

  public String text() {
    return root.getTextContent();
  }

  public List<String> texts(String name) {
    return all(name).stream().map(Xml::text).toList();
  }

  /** The points of a path, each as x and y. */
  public List<double[]> points() {
    return Stream.of(get("d").split("[M ]"))
        .filter(pair -> !pair.isEmpty())
        .map(pair -> Stream.of(pair.split(",")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }
}
