package dev.symtree.graph.io.formats;

import dev.symtree.graph.Graph;
import dev.symtree.graph.GraphBuilder;
import dev.symtree.graph.io.GraphFormatException;
import dev.symtree.graph.io.GraphSource;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads Matrix Market in its coordinate and array layouts. */
final class MatrixMarketReader {
  private final GraphSource source;
  private final Tokens tokens;
  private Note note = Note.NONE;
  private boolean dense;
  private boolean valued;
  private boolean general;
  private boolean labelled;
  private @Nullable String firstValue;

  MatrixMarketReader(GraphSource source) {
    this.source = source;
    this.tokens = new Tokens(source);
  }

  /** Reads the first word of the first line that is not blank. Some files have one percent sign. */
  static boolean readBanner(Tokens tokens) throws IOException {
    while (tokens.nextLine()) {
      if (tokens.accept('%')) {
        tokens.accept('%');
        if (tokens.word().equalsIgnoreCase("MatrixMarket")
            && tokens.word().equalsIgnoreCase("matrix")) {
          return true;
        }
      } else if (tokens.hasNext()) {
        return false;
      }
    }
    return false;
  }

  Optional<Graph> read() throws IOException {
    readKind();
    long headerLine = source.lineNumber();
    long order = tokens.number("the number of rows");
    long columns = tokens.number("the number of columns");
    if (order != columns) {
      throw source.error("an adjacency matrix is square, but this is " + order + " by " + columns);
    }
    long entries = dense ? 0 : tokens.number("the number of entries");
    tokens.expectEnd();
    GraphBuilder graph = Readers.announced(source, order, entries).numberedFrom(1);
    graph.directed(general || source.options().directed());
    entries = !dense ? entries : general ? order * order : order * (order + 1) / 2;
    long found = dense ? readArray(graph) : readCoordinates(graph);
    if (found != entries) {
      throw Readers.wrongCount(source, "line " + headerLine, entries, found, "entries");
    }
    Graph result = Readers.mergeRepeats(graph.build(), source, note);
    boolean fold = general && Symmetry.isUndirected(result, source, note);
    return Optional.of(fold ? Symmetry.fold(result).numberedFrom(1).build() : result);
  }

  private void readKind() throws IOException {
    if (!readBanner(tokens)) {
      throw source.error("expected the banner '%%MatrixMarket matrix ...' first");
    }
    dense = choice("coordinate", "array").equals("array");
    valued = !choice("pattern", "real", "double", "integer", "complex").equals("pattern") || dense;
    String symmetry = choice("general", "symmetric", "skew-symmetric", "hermitian");
    general = symmetry.equals("general");
    boolean mirrored = general || symmetry.equals("symmetric");
    if (!mirrored && (dense || source.options().edgeLabel().isPresent())) {
      throw source.error("of a " + symmetry + " matrix, only coordinates can be read, no values");
    }
    if (!nextData()) {
      throw source.error("the line with the size of the matrix is missing");
    }
    labelled = source.options().edgeLabel().isPresent() || note.has(Note.LABELLED);
  }

  private String choice(String... allowed) throws GraphFormatException {
    String word = tokens.word().toLowerCase(Locale.ROOT);
    if (!List.of(allowed).contains(word)) {
      throw source.error(
          "expected "
              + String.join(" or ", allowed)
              + " in the banner, found "
              + Tokens.quote(word));
    }
    return word;
  }

  private boolean nextData() throws IOException {
    while (tokens.nextLine()) {
      if (tokens.accept('%') || tokens.accept('#')) {
        note = note.orIn(tokens.restOfLine(), source);
      } else if (tokens.hasNext()) {
        return true;
      }
    }
    return false;
  }

  private long readCoordinates(GraphBuilder graph) throws IOException {
    long entries = 0;
    for (; nextData(); entries++) {
      int row = tokens.vertex(graph.vertexCount());
      int column = tokens.vertex(graph.vertexCount());
      if (valued || tokens.hasNext()) {
        addValue(graph, row, column);
      } else {
        Readers.warnIfCut(source, column + 1, graph.vertexCount());
        add(graph, row, column, "");
      }
    }
    return entries;
  }

  /** The values come column by column, of a symmetric matrix from the diagonal down. */
  private long readArray(GraphBuilder graph) throws IOException {
    long entries = 0;
    int row = 0;
    int column = 0;
    for (; nextData(); entries++) {
      if (column < graph.vertexCount()) {
        addValue(graph, row, column);
        if (++row == graph.vertexCount()) {
          column++;
          row = general ? 0 : column;
        }
      }
    }
    return entries;
  }

  private void addValue(GraphBuilder graph, int row, int column) throws GraphFormatException {
    String value = tokens.word();
    boolean zero = Readers.parseDecimal(value, source) == 0;
    if (tokens.hasNext()) {
      String imaginary = tokens.word();
      zero &= Readers.parseDecimal(imaginary, source) == 0;
      value += " " + imaginary;
    }
    tokens.expectEnd();
    if (zero && (dense || !labelled)) {
      if (!dense) {
        source.warn("entries with the value 0 are not edges, unless --edge-label value is given");
      }
      return;
    }
    if (firstValue == null) {
      firstValue = value;
    } else if (!labelled && !value.equals(firstValue)) {
      source.warn("ignored the values of the entries; --edge-label value makes them labels");
    }
    add(graph, row, column, labelled ? value : "");
  }

  private void add(GraphBuilder graph, int row, int column, String label)
      throws GraphFormatException {
    source.checkSizeAt(source.lineNumber(), 0, graph.edgeCount() + 1L);
    Readers.addUndirected(graph, !general && source.options().directed(), row, column, label);
  }
}
