package dev.symtree.graph.io.formats;

import dev.symtree.graph.io.GraphFormatException;
import dev.symtree.graph.io.GraphSource;
import java.util.stream.Stream;

/** The first row of an edge list. Only the whole list shows whether it is really an edge. */
final class FirstRow {
  /** In a longer list, one given edge is hardly ever the first by chance. */
  private static final int MAX_ROWS_FOR_CHANCE = 100;

  private final GraphSource source;
  private final EdgeBuffer edges;
  private final EdgeListVertices vertices;
  private final boolean pair;
  private final boolean inTable;
  private final long line;

  /**
   * Remembers the current line.
   *
   * @param pair whether it has just two fields
   * @param inTable whether it has a delimiter other than blanks, where headers are the custom
   */
  FirstRow(
      GraphSource source,
      EdgeBuffer edges,
      EdgeListVertices vertices,
      boolean pair,
      boolean inTable) {
    this.source = source;
    this.edges = edges;
    this.vertices = vertices;
    this.pair = pair;
    this.inTable = inTable;
    this.line = source.lineNumber();
  }

  /**
   * Judges whether the first row, read as an edge so far, is "vertices edges".
   *
   * @param widerBelow whether the rows below it have more than two fields
   */
  boolean isCountLine(boolean widerBelow) throws GraphFormatException {
    int first = edges.end(0);
    int second = edges.end(1);
    String row = Tokens.quote(vertices.name(first) + " " + vertices.name(second));
    if (first < 0 || second < 0) {
      judgeWordsOnTop(first, second, row);
      return false;
    } else if (source.options().header().isPresent()) {
      return true;
    }
    if (pair && edges.size() == 1 && first > 1 && second == 0) {
      throw source.errorAt(line, EdgeListHead.ambiguity(row, "count line"));
    }
    int largest = vertices.ends(1).max().orElse(-1);
    boolean fromZero = vertices.ends(1).anyMatch(end -> end == 0);
    if (!pair || edges.size() == 1 || first < largest + (fromZero ? 1 : 0)) {
      return false;
    }
    if (second == edges.size() - 1) {
      if (second <= first + 1L && largest >= 0 && !widerBelow) {
        judgeNumbersOnTop(first, second, largest, row);
      }
      return true;
    }
    // As an edge, the row would bring in numbers well beyond all others.
    if (Math.max(first, second) > largest + 2L && largest >= 0) {
      throw source.errorAt(
          line,
          row
              + " looks like a count line, but "
              + Readers.count(edges.size() - 1, "row")
              + " of edges came after it; is the file truncated? --header no makes it an edge");
    }
    if (second > largest && second >= edges.size()) {
      source.warn("took " + row + " for an edge; as a count line, it would announce more edges");
    }
    return false;
  }

  /**
   * The row fits as counts and as an edge. Counts win only if something speaks against the edge.
   */
  private void judgeNumbersOnTop(int first, int second, int largest, String row)
      throws GraphFormatException {
    boolean exact = first > largest + 1L || first == vertices.ends(1).distinct().count();
    if (!exact || !(first == second || isOutOfPlace())) {
      throw source.errorAt(line, EdgeListHead.ambiguity(row, "count line"));
    }
    source.warn("took " + row + " for a count line; --header no makes it an edge");
  }

  /**
   * Whether the largest vertex is a surprise on top: the rows below are in rising order, or they
   * are too many for chance and not in falling order.
   */
  private boolean isOutOfPlace() {
    boolean rising = true;
    boolean falling = true;
    for (int edge = 1; edge < edges.size(); edge++) {
      int from = edges.end(2 * edge);
      int above = edges.end(2 * edge - 2);
      rising &= from < edges.end(2 * edge + 1) && (edge == 1 || above <= from);
      falling &= above >= from;
    }
    return rising || (edges.size() > MAX_ROWS_FOR_CHANCE && !falling);
  }

  /** Two words on top that never come again may be a header that we do not know. */
  private void judgeWordsOnTop(int first, int second, String row) throws GraphFormatException {
    boolean letters = vertices.name(first).length() == 1 && vertices.name(second).length() == 1;
    if (letters
        || Stream.of(first, second).map(vertices::name).allMatch(EdgeListHead::isNumber)
        || edges.size() == 1
        || source.options().header().isPresent()
        || vertices.ends(1).anyMatch(end -> end == first || end == second)) {
      return;
    }
    if (inTable) {
      throw source.errorAt(line, EdgeListHead.ambiguity(row, "header"));
    }
    source.warn("took " + row + " for an edge; --header yes makes it a header");
  }
}
