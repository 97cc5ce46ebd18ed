package org.rosin.model.io;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.rosin.core.InputException;
import org.rosin.model.kind.DocumentKind;
import org.rosin.model.kind.DocumentKinds;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Brings a document up to the newest format, in memory.
 *
 * @param steps the first leads from format 1 to format 2
 */
record Migrations(List<Migration> steps) {
  /** Each step applies the migrations that the kinds of document have for it. */
  static Migrations released() {
    return new Migrations(
        IntStream.range(1, Documents.FORMAT)
            .<Migration>mapToObj(format -> root -> migrate(root, format))
            .toList());
  }

  private static void migrate(Element root, int format) {
    for (DocumentKind kind : DocumentKinds.all()) {
      kind.migrationFrom(format).ifPresent(step -> step.apply(root));
    }
  }

  int newest() {
    return steps.size() + 1;
  }

  /** The document as the newest format reads it; {@code name} stands for the file in messages. */
  byte[] upgrade(byte[] bytes, String name) {
    // This also refuses a DOCTYPE, before another parser sees it.
    int format = Preamble.format(bytes, name);
    if (format > newest()) {
      throw new InputException(
          name,
          "has format {}, from a newer Rosin; this one reads up to format {}. Update Rosin.",
          format,
          newest());
    }
    if (format == newest()) {
      return bytes;
    }
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setAttribute("http://apache.org/xml/properties/locale", Locale.ROOT);
      DocumentBuilder parser = factory.newDocumentBuilder();
      parser.setErrorHandler(new DefaultHandler());
      Element root = parser.parse(new ByteArrayInputStream(bytes)).getDocumentElement();
      var before = (Element) root.cloneNode(true);
      steps.subList(format - 1, steps.size()).forEach(step -> step.apply(root));
      if (root.isEqualNode(before)) {
        // Writing the XML again would move the lines that a message names.
        return bytes;
      }
      root.setAttribute("format", String.valueOf(newest()));
      var out = new ByteArrayOutputStream();
      TransformerFactory.newDefaultInstance()
          .newTransformer()
          .transform(new DOMSource(root), new StreamResult(out));
      return out.toByteArray();
    } catch (SAXParseException e) {
      throw Preamble.damaged(name, e.getLineNumber(), Preamble.explain(e));
    } catch (SAXException | IOException | ParserConfigurationException | TransformerException e) {
      throw Preamble.damaged(name, 1, String.valueOf(e.getMessage()));
    }
  }
}
