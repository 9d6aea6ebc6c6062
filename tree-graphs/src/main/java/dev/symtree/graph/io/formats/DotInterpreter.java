package dev.symtree.graph.io.formats;

import static java.util.Objects.requireNonNull;

import dev.symtree.graph.Graph;
import dev.symtree.graph.io.GraphFormatException;
import dev.symtree.graph.io.GraphSource;
import dev.symtree.graph.io.formats.EdgeBuffer.Direction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.graphper.parser.grammar.DOTParser;
import org.graphper.parser.grammar.DOTParser.A_listContext;
import org.graphper.parser.grammar.DOTParser.Attr_listContext;
import org.graphper.parser.grammar.DOTParser.Attr_stmtContext;
import org.graphper.parser.grammar.DOTParser.EdgeRHSContext;
import org.graphper.parser.grammar.DOTParser.EdgeopContext;
import org.graphper.parser.grammar.DOTParser.GraphContext;
import org.graphper.parser.grammar.DOTParser.Id_Context;
import org.graphper.parser.grammar.DOTParser.Node_idContext;
import org.graphper.parser.grammar.DOTParser.StmtContext;
import org.graphper.parser.grammar.DOTParser.Stmt_listContext;
import org.graphper.parser.grammar.DOTParser.SubgraphContext;
import org.jspecify.annotations.Nullable;

/** Gives the parse tree of a DOT graph the meaning that Graphviz gives it. */
final class DotInterpreter {
  /** A graph or subgraph: its nodes, and the defaults that it sets on top of its parent's. */
  private static final class Scope {
    final @Nullable Scope parent;
    final Set<String> nodes = new LinkedHashSet<>();
    final Map<String, Scope> subgraphs = new HashMap<>();
    final Map<String, String> nodeDefaults = new HashMap<>();
    final Map<String, String> edgeDefaults = new HashMap<>();

    Scope(@Nullable Scope parent) {
      this.parent = parent;
    }

    Map<String, String> defaults(boolean ofNodes) {
      Map<String, String> all = new HashMap<>();
      for (Scope scope = this; scope != null; scope = scope.parent) {
        (ofNodes ? scope.nodeDefaults : scope.edgeDefaults).forEach(all::putIfAbsent);
      }
      return all;
    }
  }

  /** Sets of nodes with edges from each set to the next, and the attributes after them. */
  private static final class Chain {
    final List<Set<String>> links = new ArrayList<>(List.of(new LinkedHashSet<>()));
    final Map<String, String> attributes = new HashMap<>();

    Set<String> last() {
      return links.get(links.size() - 1);
    }
  }

  private record Edge(String from, String to, Map<String, String> attributes) {}

  private final GraphSource source;
  private final GraphContext tree;
  private final boolean directed;
  private final AttributedGraph graph;
  private final Map<String, Map<String, String>> nodes = new LinkedHashMap<>();
  private final List<Edge> edges = new ArrayList<>();
  private final Map<List<String>, Edge> strictEdges = new HashMap<>();
  private long line;

  DotInterpreter(GraphSource source, GraphContext tree) {
    this.source = source;
    this.tree = tree;
    this.directed = tree.DIGRAPH() != null;
    this.graph = new AttributedGraph(source);
  }

  Graph run() throws GraphFormatException {
    statements(tree.stmt_list(), new Scope(null));
    long firstLine = tree.getStart().getLine();
    for (Map.Entry<String, Map<String, String>> node : nodes.entrySet()) {
      graph.addVertex(node.getKey(), node.getKey(), node.getValue(), firstLine);
    }
    Direction direction = directed ? Direction.DIRECTED : Direction.UNDIRECTED;
    for (Edge edge : edges) {
      graph.addEdge(edge.from(), edge.to(), direction, edge.attributes(), firstLine);
    }
    return graph.build(directed, firstLine);
  }

  /** The grammar splits {@code a, b -- c} into statements at the comma, so they are joined here. */
  private void statements(Stmt_listContext list, Scope scope) throws GraphFormatException {
    Chain chain = new Chain();
    for (int i = 0; i < list.getChildCount(); i++) {
      if (list.getChild(i) instanceof StmtContext statement) {
        line = statement.getStart().getLine();
        statement(statement, chain, scope);
        boolean continues =
            list.getChild(i + 1) instanceof TerminalNode next
                && next.getSymbol().getType() == DOTParser.COMMA
                && i + 2 < list.getChildCount()
                && chain.attributes.isEmpty();
        if (!continues) {
          apply(chain, scope);
          chain = new Chain();
        }
      }
    }
  }

  private void statement(StmtContext statement, Chain chain, Scope scope)
      throws GraphFormatException {
    if (statement.attr_stmt() != null) {
      setDefaults(statement.attr_stmt(), scope);
    } else if (statement.graph_a_list() != null) {
      Map<String, String> attributes = new HashMap<>();
      collect(statement.graph_a_list().a_list(), attributes);
      graph.comment(attributes.getOrDefault("comment", ""));
    } else if (statement.subgraph() != null) {
      subgraph(statement.subgraph(), scope);
    } else if (statement.node_stmt() != null || statement.edge_stmt() != null) {
      extend(chain, statement.getChild(0), scope);
    }
  }

  private void setDefaults(Attr_stmtContext statement, Scope scope) throws GraphFormatException {
    Map<String, String> attributes = new HashMap<>();
    collect(statement.attr_list(), attributes);
    if (statement.NODE() != null) {
      scope.nodeDefaults.putAll(attributes);
    } else if (statement.EDGE() != null) {
      scope.edgeDefaults.putAll(attributes);
    } else {
      graph.comment(attributes.getOrDefault("comment", ""));
    }
  }

  private void extend(Chain chain, ParseTree parts, Scope scope) throws GraphFormatException {
    for (int i = 0; i < parts.getChildCount(); i++) {
      ParseTree part = parts.getChild(i);
      if (part instanceof Node_idContext node) {
        chain.last().add(mention(node, scope));
      } else if (part instanceof SubgraphContext subgraph) {
        chain.last().addAll(subgraph(subgraph, scope));
      } else if (part instanceof EdgeopContext) {
        chain.links.add(new LinkedHashSet<>());
      } else if (part instanceof EdgeRHSContext) {
        extend(chain, part, scope);
      } else if (part instanceof Attr_listContext attributes) {
        collect(attributes, chain.attributes);
      }
    }
  }

  /** A node gets the defaults that hold where it is first mentioned. */
  private String mention(Node_idContext node, Scope scope) throws GraphFormatException {
    String name = text(node.id_());
    if (node.port() != null) {
      source.warn("ignored the ports of nodes");
    }
    if (!nodes.containsKey(name)) {
      source.checkSizeAt(line, nodes.size() + 1L, 0);
      nodes.put(name, scope.defaults(true));
    }
    for (Scope outer = scope; outer.parent != null; outer = outer.parent) {
      outer.nodes.add(name);
    }
    return name;
  }

  /** Returns the nodes of a subgraph. One that has a name can be opened again. */
  private Set<String> subgraph(SubgraphContext subgraph, Scope outer) throws GraphFormatException {
    Scope scope = new Scope(outer);
    if (subgraph.id_() != null) {
      String name = text(subgraph.id_());
      scope = outer.subgraphs.computeIfAbsent(name, absent -> new Scope(outer));
      if (name.startsWith("cluster")) {
        source.warn("ignored which nodes belong to which cluster");
      }
    }
    statements(subgraph.stmt_list(), scope);
    return scope.nodes;
  }

  private void apply(Chain chain, Scope scope) throws GraphFormatException {
    if (chain.links.size() == 1) {
      for (String node : chain.last()) {
        requireNonNull(nodes.get(node)).putAll(chain.attributes);
      }
    }
    for (int link = 1; link < chain.links.size(); link++) {
      Set<String> tails = chain.links.get(link - 1);
      Set<String> heads = chain.links.get(link);
      source.checkSizeAt(line, 0, edges.size() + (long) tails.size() * heads.size());
      for (String tail : tails) {
        for (String head : heads) {
          edge(tail, head, scope).attributes().putAll(chain.attributes);
        }
      }
    }
  }

  /** Returns a new edge, or in a strict graph the one that has these ends already. */
  private Edge edge(String from, String to, Scope scope) {
    Edge edge = new Edge(from, to, scope.defaults(false));
    if (tree.STRICT() != null) {
      List<String> ends =
          directed || from.compareTo(to) < 0 ? List.of(from, to) : List.of(to, from);
      Edge earlier = strictEdges.putIfAbsent(ends, edge);
      if (earlier != null) {
        return earlier;
      }
    }
    edges.add(edge);
    return edge;
  }

  private static void collect(Attr_listContext lists, Map<String, String> attributes) {
    lists.a_list().forEach(list -> collect(list, attributes));
  }

  private static void collect(A_listContext list, Map<String, String> attributes) {
    List<Id_Context> ids = list.id_();
    for (int i = 0; i + 1 < ids.size(); i += 2) {
      attributes.put(text(ids.get(i)), text(ids.get(i + 1)));
    }
  }

  private static String text(Id_Context id) {
    String text = id.getText();
    return id.HTML_STRING() == null ? text : text.substring(1, text.length() - 1);
  }
}
