package dev.symtree.graph.io.formats;

import dev.symtree.graph.Graph;
import dev.symtree.graph.GraphBuilder;
import dev.symtree.graph.io.GraphFormatException;
import dev.symtree.graph.io.GraphReader;
import dev.symtree.graph.io.GraphSource;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads adjacency matrices, one after the other. The first row of each gives its size. */
final class MatrixReader implements GraphReader {
  static final int MAX_TITLE_ROWS = 3;

  private static final Pattern PACKED = Pattern.compile("[01]{2,}+");
  private static final Pattern COUNT = Pattern.compile("(n=)?(\\d{1,9})");

  private final GraphSource source;
  private @Nullable Rows table;

  MatrixReader(GraphSource source) {
    this.source = source;
  }

  /** Returns the cells of a row, also where nothing separates them. */
  static List<String> cells(List<String> row) {
    boolean packed = row.size() == 1 && PACKED.matcher(row.get(0)).matches();
    return packed ? row.get(0).chars().mapToObj(bit -> bit == '0' ? "0" : "1").toList() : row;
  }

  /** Our own matrices have separators, so a lone "10" is one entry. */
  private static List<String> cells(List<String> row, Note note) {
    return note.isPresent() ? row : cells(row);
  }

  static boolean isNumeric(List<String> row) {
    return row.stream().allMatch(Readers::isDecimal);
  }

  static boolean isCount(List<String> row, List<String> below) {
    Matcher count = COUNT.matcher(row.get(0));
    return row.size() == 1
        && count.matches()
        && !count.group(2).startsWith("0")
        && Integer.parseInt(count.group(2)) == cells(below).size();
  }

  /** Whether a row names the columns, and the row below starts with the first of these names. */
  static boolean isHeader(List<String> row, List<String> below) {
    List<String> names = namesIn(row, below);
    return names.size() > 1
        && Set.copyOf(names).size() == names.size()
        && below.size() == names.size() + 1
        && below.get(0).equals(names.get(0))
        && isNumeric(below.subList(1, below.size()))
        && !isNumeric(row);
  }

  /** Leaves out the corner cell, if there is one. */
  private static List<String> namesIn(List<String> header, List<String> below) {
    List<String> names = header.size() == below.size() ? header.subList(1, header.size()) : header;
    // R calls the rows 1, 2, 3 and the columns V1, V2, V3, or X1, X2, X3.
    boolean fromR =
        (countsUp(names, "V", 1) || countsUp(names, "X", 1))
            && below.get(0).equals("1")
            && isBinary(below);
    return fromR ? names.stream().map(name -> name.substring(1)).toList() : names;
  }

  /** Whether a row is 0, 1, 2 and so on above one of 0 and 1, as pandas numbers the columns. */
  static boolean isColumnNumbers(List<String> row, List<String> below) {
    return countsUp(row, "", 0) && below.size() == row.size() && isBinary(below);
  }

  /** Two columns are left out, since they are more often an edge list. */
  private static boolean countsUp(List<String> row, String prefix, int first) {
    return row.size() > 2
        && IntStream.range(0, row.size()).allMatch(at -> row.get(at).equals(prefix + (first + at)));
  }

  static boolean isBinary(List<String> row) {
    return isNumeric(row)
        && row.stream().map(Double::valueOf).allMatch(value -> value == 0 || value == 1);
  }

  @Override
  public Optional<Graph> next() throws IOException {
    if (table == null) {
      table = new Rows(source, Delimiters.of(source));
    }
    Rows rows = table;
    if (!rows.next()) {
      return Optional.empty();
    }
    Note note = rows.takeNote();
    List<String> row = rows.texts();

    for (int titles = 0; !note.isPresent() && !isNumeric(row); titles++) {
      long aboveLine = source.lineNumber();
      if (titles > MAX_TITLE_ROWS || !rows.next()) {
        throw source.error("expected a row of a matrix, found " + Tokens.quote(row.toString()));
      }
      List<String> above = row;
      row = rows.texts();
      if (isHeader(above, row)) {
        return Optional.of(read(rows, row, null, namesIn(above, row), note));
      }
      refuseDamagedRow(above, aboveLine);
    }
    List<String> second = null;
    boolean onlyBinary = !source.options().multi() && source.options().edgeLabel().isEmpty();
    boolean mayBeAbove = row.size() == 1 || (onlyBinary && countsUp(row, "", 0));
    if (mayBeAbove && !note.isPresent() && rows.next()) {
      second = rows.texts();
      if (isCount(row, second) || isColumnNumbers(row, second)) {
        row = second;
        second = null;
      }
    }
    return Optional.of(read(rows, row, second, List.of(), note));
  }

  /** A row that is mostly numbers is no title. */
  private void refuseDamagedRow(List<String> row, long line) throws GraphFormatException {
    List<String> others = row.stream().filter(cell -> !Readers.isDecimal(cell)).toList();
    if (2 * others.size() < row.size()) {
      throw source.errorAt(
          line, "the matrix entry " + Tokens.quote(others.get(0)) + " is no number");
    }
  }

  /**
   * Reads a matrix whose first rows have been read already.
   *
   * @param names the column names, with which the rows then start too; or none
   */
  private Graph read(
      Rows rows, List<String> first, @Nullable List<String> second, List<String> names, Note note)
      throws IOException {
    long firstLine = source.lineNumber();
    int order = names.isEmpty() ? cells(first, note).size() : names.size();
    if (second != null && order == 1) {
      throw source.error("expected a row of " + Tokens.quote(first.get(0)) + " matrix entries");
    } else if (order == 1 && !source.isLineTerminated()) {
      throw source.error("the matrix ends after one entry; is the file truncated?");
    }
    GraphBuilder arcs = Readers.announced(source, order, 0).directed(true);
    for (int vertex = 0; vertex < order; vertex++) {
      List<String> row = vertex == 0 ? first : vertex == 1 ? second : null;
      if (row == null && !rows.next()) {
        throw Readers.wrongCount(source, "the width of line " + firstLine, order, vertex, "rows");
      }
      row = row == null ? rows.texts() : row;
      if (!names.isEmpty() && !row.get(0).equals(names.get(vertex))) {
        throw source.error("expected the row of " + Tokens.quote(names.get(vertex)));
      }
      readRow(arcs, vertex, names.isEmpty() ? cells(row, note) : row.subList(1, row.size()), note);
    }
    Graph graph = named(arcs, names);
    return Symmetry.isUndirected(graph, source, note) ? named(Symmetry.fold(graph), names) : graph;
  }

  private static Graph named(GraphBuilder graph, List<String> names) {
    return (names.isEmpty() ? graph : graph.names(names)).build();
  }

  private void readRow(GraphBuilder arcs, int vertex, List<String> cells, Note note)
      throws GraphFormatException {
    if (cells.size() != arcs.vertexCount()) {
      throw source.error(
          "this matrix row has " + cells.size() + " entries, and the first " + arcs.vertexCount());
    }
    boolean labelled =
        note.has(Note.LABELLED)
            || (source.options().edgeLabel().isPresent() && !note.has(Note.MULTI));
    boolean multi = note.has(Note.MULTI) || source.options().multi();
    for (int column = 0; column < cells.size(); column++) {
      String cell = cells.get(column);
      double value = Readers.parseDecimal(cell, source);
      long copies = labelled && value != 0 ? 1 : multiplicity(cell, value, multi);
      source.checkSizeAt(source.lineNumber(), 0, arcs.edgeCount() + copies);
      for (long copy = 0; copy < copies; copy++) {
        arcs.addEdge(vertex, column, labelled ? cell : "");
      }
    }
  }

  private long multiplicity(String cell, double value, boolean multi) throws GraphFormatException {
    boolean whole = value >= 0 && value <= Integer.MAX_VALUE && value == Math.rint(value);
    if (!whole || (value > 1 && !multi)) {
      throw source.error(
          "the matrix entry "
              + Tokens.quote(cell)
              + " is not 0 or 1; --multi reads whole numbers"
              + " as parallel edges, and --edge-label value reads any as labels; for an edge list, give --format edgelist");
    }
    return (long) value;
  }
}
