package dev.symtree.graph.io.formats;

import dev.symtree.graph.Graph;
import dev.symtree.graph.GraphBuilder;
import dev.symtree.graph.io.GraphFormatException;
import dev.symtree.graph.io.GraphReader;
import dev.symtree.graph.io.GraphSource;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;

/** Steps that several readers share. */
final class Readers {
  /** A header is believed up to this many edges; room for more is made as they arrive. */
  private static final int TRUSTED_EDGES = 1 << 24;

  private static final int HEAD_CHARACTERS = 4096;

  private Readers() {}

  /** For formats that hold exactly one graph. */
  static GraphReader one(GraphSource source, GraphReader reader) {
    return counted(source, reader, 1);
  }

  /** For formats in which a file without a graph is a failed export, not an empty stream. */
  static GraphReader oneOrMore(GraphSource source, GraphReader reader) {
    return counted(source, reader, Long.MAX_VALUE);
  }

  private static GraphReader counted(GraphSource source, GraphReader reader, long most) {
    return new GraphReader() {
      private long calls;

      @Override
      public Optional<Graph> next() throws IOException {
        Optional<Graph> graph = ++calls > most ? Optional.empty() : reader.next();
        if (calls == 1 && graph.isEmpty()) {
          throw source.error("the file holds no graph");
        }
        return graph;
      }
    };
  }

  /** Returns the first text of a preview, without blank lines and lines of this comment mark. */
  static String head(GraphSource start, String commentMark) throws IOException {
    StringBuilder text = new StringBuilder();
    while (text.length() < HEAD_CHARACTERS && start.nextLine()) {
      String line = start.line().strip();
      if (!line.isEmpty() && (commentMark.isEmpty() || !line.startsWith(commentMark))) {
        text.append(line).append('\n');
      }
    }
    return text.substring(0, Math.min(text.length(), HEAD_CHARACTERS));
  }

  static boolean isDecimal(String text) {
    return Tokens.plainNumber(text) >= 0 || Decimal.PATTERN.matcher(text).matches();
  }

  /** A class of its own, so that formats without decimals do not compile the pattern. */
  private static final class Decimal {
    static final Pattern PATTERN =
        Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
  }

  static double parseDecimal(String text, GraphSource source) throws GraphFormatException {
    long plain = Tokens.plainNumber(text);
    if (plain >= 0) {
      return (double) plain;
    } else if (!isDecimal(text)) {
      throw source.error("expected a number as the matrix entry, found " + Tokens.quote(text));
    }
    return Double.parseDouble(text);
  }

  /** Starts a graph whose size the current line announces, unless that is past the limits. */
  static GraphBuilder announced(GraphSource source, long vertices, long edges)
      throws GraphFormatException {
    source.checkSizeAt(source.lineNumber(), vertices, edges);
    return Graph.builder((int) vertices).expectEdges((int) Math.min(edges, TRUSTED_EDGES));
  }

  /** Adds an undirected edge, or in a directed graph the two arcs that stand for it. */
  static void addUndirected(GraphBuilder graph, boolean asArcs, int from, int to, String label) {
    graph.addEdge(from, to, label);
    if (asArcs && from != to) {
      graph.addEdge(to, from, label);
    }
  }

  /** Merges repeated edges with a warning, unless the options or the file's note keep them. */
  static Graph mergeRepeats(Graph graph, GraphSource source, Note note) {
    if (source.options().multi() || note.has(Note.MULTI)) {
      return graph;
    }
    Graph merged = graph.withoutRepeatedEdges();
    int repeats = graph.edgeCount() - merged.edgeCount();
    if (repeats > 0) {
      source.warn(
          "merged "
              + count(repeats, "repeated edge")
              + "; --multi keeps them"
              + (graph.isDirected() ? "" : ", and --directed tells the two directions apart"));
    }
    return merged;
  }

  /** Warns if a file ends in the middle of a line, where a number may have lost digits. */
  static void warnIfCut(GraphSource source, long lastNumber, long largestPossible) {
    if (!source.isLineTerminated() && lastNumber > 0 && lastNumber <= largestPossible / 10) {
      source.warn("the last line has no line end; if the file was cut, its last number is wrong");
    }
  }

  static GraphFormatException wrongCount(
      GraphSource source, String header, long announced, long found, String what) {
    return source.error(
        header
            + " announces "
            + announced
            + " "
            + what
            + ", but there are "
            + found
            + (found < announced ? "; is the file truncated?" : ""));
  }

  static GraphFormatException missingLibrary(GraphSource source, String task, String artifact) {
    return source.error("reading " + task + " needs the optional dependency " + artifact);
  }

  static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
