package dev.symtree.graph.io.formats;

import dev.symtree.graph.Graph;
import dev.symtree.graph.io.GraphFormatException;
import dev.symtree.graph.io.GraphReader;
import dev.symtree.graph.io.GraphSource;
import dev.symtree.graph.io.formats.EdgeBuffer.Direction;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads the graphs of a GraphML document. It processes no DTD, and so resolves no entities. */
final class GraphMlReader implements GraphReader {
  /** An element that is open, with what has been collected for it. */
  private static final class Element {
    final String name;
    final long line;
    final Map<String, String> markup = new HashMap<>();
    final Map<String, String> data = new HashMap<>();
    Direction edgeDefault = Direction.UNSTATED;

    Element(String name, long line) {
      this.name = name;
      this.line = line;
    }
  }

  private final GraphSource source;
  private final SourceText text;
  private final Deque<Element> open = new ArrayDeque<>();
  private final Map<String, String> nameOfKey = new HashMap<>();
  private final Map<String, String> nodeDefaults = new HashMap<>();
  private final Map<String, String> edgeDefaults = new HashMap<>();
  private @Nullable XMLStreamReader parser;
  private @Nullable AttributedGraph graph;
  private long skippedLines;

  GraphMlReader(GraphSource source) {
    this.source = source;
    // XML allows nothing before its declaration, not even blanks.
    this.text =
        new SourceText(
            source, line -> source.lineNumber() == skippedLines + 1 ? line.stripLeading() : line);
  }

  @Override
  public Optional<Graph> next() throws IOException {
    try {
      XMLStreamReader xml = parser();
      while (xml.hasNext()) {
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          start(xml);
        } else if (event == XMLStreamConstants.END_ELEMENT) {
          Optional<Graph> finished = end(open.pop());
          if (finished.isPresent()) {
            return finished;
          }
        }
      }
      return Optional.empty();
    } catch (MissingResourceException e) {
      // The platform's parser lacks the message for some faults in a DTD.
      throw source.error("malformed XML: " + e.getKey());
    } catch (XMLStreamException e) {
      text.rethrowFault();
      String reason = String.valueOf(e.getMessage()).replaceFirst("(?s).*?Message: ", "");
      long line = e.getLocation() == null ? 0 : e.getLocation().getLineNumber() + skippedLines;
      throw source.errorAt(
          line > 0 ? Math.min(line, source.lineNumber()) : source.lineNumber(),
          "malformed XML: " + Tokens.printable(reason));
    }
  }

  private XMLStreamReader parser() throws IOException, XMLStreamException {
    if (parser == null) {
      while (source.nextLine() && source.line().isBlank()) {
        skippedLines++;
      }
      if (source.lineNumber() > skippedLines) {
        source.pushBack();
      }
      refuseInlineDtd(source.preview());
      XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
      factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
      factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
      factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
      parser = factory.createXMLStreamReader(text);
    }
    return parser;
  }

  /** Its defaults would be dropped, and the platform's parser crashes on a malformed one. */
  private static void refuseInlineDtd(GraphSource start) throws IOException {
    while (start.nextLine() && !start.line().stripLeading().startsWith("<graphml")) {
      int at = start.line().indexOf("<!DOCTYPE");
      if (at >= 0) {
        long line = start.lineNumber();
        String declaration = start.line().substring(at) + Readers.head(start, "");
        if (!declaration.matches("(?s)[^\\[>]*+>.*")) {
          throw start.errorAt(
              line, "a DOCTYPE that declares entities or defaults is not supported");
        }
        return;
      }
    }
  }

  private void start(XMLStreamReader xml) throws GraphFormatException, XMLStreamException {
    Element element =
        new Element(xml.getLocalName(), xml.getLocation().getLineNumber() + skippedLines);
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      element.markup.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
    }
    source.checkNestingAt(element.line, open.size() + 1);
    Element parent = open.peek();
    if (parent == null) {
      if (!element.name.equals("graphml")) {
        throw error(element, "expected <graphml>, found <" + element.name + ">");
      }
      open.push(element);
      return;
    }
    element.edgeDefault = parent.edgeDefault;
    switch (element.name) {
      case "graph" -> startGraph(element);
      case "data" -> {
        String key = required(element, "key");
        parent.data.put(nameOfKey.getOrDefault(key, key), content(xml, element));
      }
      case "default" -> parent.data.put("default", content(xml, element));
      case "desc" -> {
        String description = content(xml, element);
        if (graph != null && parent.name.equals("graph")) {
          graph.comment(description);
        }
      }
      case "key", "node", "edge" -> open.push(element);
      case "hyperedge", "locator" ->
          throw error(element, "<" + element.name + "> is not supported");
      default -> {
        source.warn("ignored the elements <" + element.name + ">");
        content(xml, element);
      }
    }
  }

  private void startGraph(Element element) throws GraphFormatException {
    if (graph == null) {
      graph = new AttributedGraph(source);
    } else {
      source.warn("the nodes and edges of nested graphs were merged into the outer graph");
    }
    element.edgeDefault = direction(element, "edgedefault", "directed", "undirected");
    open.push(element);
  }

  private Direction direction(Element element, String attribute, String yes, String no)
      throws GraphFormatException {
    String value = element.markup.get(attribute);
    if (value == null) {
      return element.edgeDefault;
    } else if (value.equalsIgnoreCase(yes) || value.equals("1")) {
      return Direction.DIRECTED;
    } else if (value.equalsIgnoreCase(no) || value.equals("0")) {
      return Direction.UNDIRECTED;
    }
    throw error(element, attribute + " is " + yes + " or " + no + ", not " + Tokens.quote(value));
  }

  /** Reads to the end of an element, and returns all the text within it. */
  private String content(XMLStreamReader xml, Element element)
      throws GraphFormatException, XMLStreamException {
    StringBuilder content = new StringBuilder();
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        source.checkNestingAt(element.line, open.size() + ++depth);
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      } else if (xml.isCharacters() || event == XMLStreamConstants.CDATA) {
        content.append(xml.getText());
      }
    }
    // In our own files, blanks around a value are part of it and not indentation.
    boolean exact = graph != null && graph.note().isPresent();
    return exact ? content.toString() : content.toString().strip();
  }

  private Optional<Graph> end(Element element) throws GraphFormatException {
    switch (element.name) {
      case "key" -> declareKey(element);
      case "node" -> {
        String id = required(element, "id");
        graphOf(element).addVertex(id, id, data(element, nodeDefaults), element.line);
      }
      case "edge" -> {
        String from = required(element, "source");
        String to = required(element, "target");
        Direction direction = direction(element, "directed", "true", "false");
        graphOf(element).addEdge(from, to, direction, data(element, edgeDefaults), element.line);
      }
      default -> {
        if (element.name.equals("graph") && open.stream().noneMatch(e -> e.name.equals("graph"))) {
          AttributedGraph finished = graphOf(element);
          graph = null;
          return Optional.of(
              finished.build(element.edgeDefault == Direction.DIRECTED, element.line));
        }
      }
    }
    return Optional.empty();
  }

  private void declareKey(Element key) throws GraphFormatException {
    String id = required(key, "id");
    String name = key.markup.getOrDefault("attr.name", id);
    nameOfKey.put(id, name);
    String domain = key.markup.getOrDefault("for", "all");
    String value = key.data.get("default");
    if (value != null && (domain.equals("node") || domain.equals("all"))) {
      nodeDefaults.put(name, value);
    }
    if (value != null && (domain.equals("edge") || domain.equals("all"))) {
      edgeDefaults.put(name, value);
    }
  }

  private static Map<String, String> data(Element element, Map<String, String> defaults) {
    defaults.forEach(element.data::putIfAbsent);
    return element.data;
  }

  private AttributedGraph graphOf(Element element) throws GraphFormatException {
    if (graph == null) {
      throw error(element, "<" + element.name + "> stands outside any <graph>");
    }
    return graph;
  }

  private String required(Element element, String attribute) throws GraphFormatException {
    String value = element.markup.get(attribute);
    if (value == null) {
      throw error(element, "<" + element.name + "> lacks the attribute " + attribute);
    }
    return value;
  }

  private GraphFormatException error(Element element, String reason) {
    return source.errorAt(element.line, reason);
  }
}
