package dev.symtree.graph.io.formats;

import dev.symtree.graph.Graph;
import dev.symtree.graph.io.GraphFormatException;
import dev.symtree.graph.io.GraphSource;
import dev.symtree.graph.io.formats.EdgeBuffer.Direction;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads an edge list or a CSV table of edges, which holds one graph. */
final class EdgeListReader {
  private static final Pattern SIZE_COMMENT =
      Pattern.compile("(?i)\\s*nodes: *\\d+,? +edges: *(\\d{1,18})\\s*");
  private static final Set<String> CONNECTORS = Set.of("-", "--", "->", "<->", "=>");

  private final GraphSource source;
  private final EdgeBuffer edges;
  private final EdgeListVertices vertices;
  private final char delimiter;
  private final EdgeListHead head;
  private final Rows rows;
  private final int labelColumn;
  private final int directionColumn;
  private final boolean guarded;
  private final BitSet droppedColumns = new BitSet();
  private Note note = Note.NONE;
  private String lastComment = "";
  private long announcedEdges = -1;
  private @Nullable FirstRow firstRow;
  private boolean directedWithoutEdges;

  EdgeListReader(GraphSource source) throws IOException {
    this.source = source;
    this.edges = new EdgeBuffer(source);
    readLeadingComments();
    this.delimiter = note.isPresent() ? Rows.BLANKS : Delimiters.of(source);
    this.head = new EdgeListHead(source, delimiter, isHeadless());
    this.rows = new Rows(source, delimiter);
    this.guarded = CsvFormat.isOwnHeader(head.columns);
    this.labelColumn = findLabelColumn();
    this.directionColumn = head.directionColumn();
    this.vertices = new EdgeListVertices(source, edges, this::name);
  }

  private String name(String field) {
    return note.isPresent()
        ? field
        : Spellings.standard(guarded ? CsvFormat.unguarded(field) : field);
  }

  private String label() {
    String field = labelColumn < 0 ? "" : rows.text(labelColumn);
    if (field.isEmpty() || note.isPresent()) {
      return field;
    }
    return guarded ? CsvFormat.unguarded(field) : Spellings.composed(field);
  }

  private boolean isHeadless() {
    return note.isPresent() || !source.options().header().orElse(true);
  }

  private void readLeadingComments() throws IOException {
    while (source.nextLine()) {
      int start = Rows.textStart(source);
      if (Rows.isComment(source, start)) {
        lastComment = source.text(start + 1, source.lineEnd());
        note = note.orIn(lastComment, source);
        Matcher size = SIZE_COMMENT.matcher(lastComment);
        announcedEdges = size.matches() ? Long.parseLong(size.group(1)) : announcedEdges;
      } else if (start < source.lineEnd()) {
        source.pushBack();
        return;
      }
    }
  }

  private int findLabelColumn() throws GraphFormatException {
    if (note.isPresent()) {
      return note.has(Note.LABELLED) ? 2 : -1;
    }
    String wanted = source.options().edgeLabel().orElse(null);
    if (wanted == null) {
      return -1;
    }
    long column = head.column(wanted);
    if (column < 0 && head.columns.isEmpty()) {
      column = List.of(lastComment.strip().split("[\\s,;]+")).indexOf(wanted);
    }
    if (Tokens.plainNumber(wanted) > 0) {
      column = Tokens.plainNumber(wanted) - 1;
    } else if (guarded) {
      column = head.column(CsvFormat.LABEL) < 0 ? column : head.column(CsvFormat.LABEL);
    }
    boolean missing = column < 0 || column > Math.max(2, head.width - 1);
    if (missing || column == head.sourceColumn || column == head.targetColumn) {
      String known =
          head.columns.isEmpty() ? "there is no header" : "the header is " + head.columns;
      throw source.errorAt(
          source.lineNumber() + 1,
          "--edge-label "
              + wanted
              + " is not a column beside the two vertices; "
              + Tokens.printable(known)
              + ", and columns count from 1");
    }
    return (int) column;
  }

  Optional<Graph> read() throws IOException {
    for (int skipped = 0; skipped < head.leadingRows; skipped++) {
      rows.next();
    }
    List<Long> counts = new ArrayList<>(head.counts);
    if (!counts.isEmpty()) {
      source.checkSizeAt(source.lineNumber(), counts.get(0), counts.size() > 1 ? counts.get(1) : 0);
    }
    boolean empty = head.leadingRows == 0 && !note.isPresent();
    while (rows.next()) {
      readRow();
      empty = false;
    }
    if (empty) {
      return Optional.empty();
    }
    int edgeCount = edges.size();
    if (counts.isEmpty()
        && head.columns.isEmpty()
        && !isHeadless()
        && firstRow != null
        && firstRow.isCountLine(head.isWiderBelowFirstRow())) {
      counts = List.of((long) edges.end(0), (long) edges.end(1));
      vertices.dropFirstEdge();
      edgeCount--;
    }
    long vertexCount = checkCounts(counts, edgeCount);
    warnOfDroppedText();
    boolean directed = note.has(Note.DIRECTED) || directedWithoutEdges;
    Graph graph = vertices.toBuilder(vertexCount, directed).build();
    return Optional.of(Readers.mergeRepeats(graph, source, note));
  }

  private void readRow() throws GraphFormatException {
    if (rows.isEmpty(head.sourceColumn) || rows.isEmpty(head.targetColumn)) {
      readIsolatedVertex();
      return;
    }
    int from = vertices.end(rows, head.sourceColumn);
    int to = vertices.end(rows, head.targetColumn);
    if ((from < 0 || to < 0) && isHeaderAgain()) {
      return;
    }
    if (edges.size() == 0) {
      readFirstRow();
    }
    if (rows.size() > 2) {
      noteDroppedColumns();
    }
    edges.add(from, to, label(), direction(), source.lineNumber());
    if (!source.isLineTerminated() && rows.size() == 2 && to >= 0) {
      Readers.warnIfCut(source, to, vertices.ends(0).max().orElse(0));
    }
  }

  /** Joining files repeats their header. */
  private boolean isHeaderAgain() {
    return !guarded && rows.size() == head.columns.size() && rows.texts().equals(head.columns);
  }

  private void readFirstRow() throws GraphFormatException {
    firstRow = new FirstRow(source, edges, vertices, rows.size() == 2, delimiter != Rows.BLANKS);
    if (rows.size() > 2 && CONNECTORS.contains(rows.text(1)) && !note.isPresent()) {
      throw source.error(
          "expected two vertices, without " + Tokens.quote(rows.text(1)) + " between them");
    }
  }

  private void readIsolatedVertex() throws GraphFormatException {
    boolean inTable = !head.columns.isEmpty() && rows.isDelimited() && source.isLineTerminated();
    long filled =
        IntStream.range(0, rows.size())
            .filter(c -> c != directionColumn && !rows.isEmpty(c))
            .count();
    if (rows.isEmpty(head.sourceColumn) || filled > 1 || !(note.isPresent() || inTable)) {
      throw source.error("expected two vertices, found " + Tokens.quote(source.line()));
    }
    if (!guarded && !note.isPresent()) {
      source.warn("rows without a second vertex were read as isolated vertices");
    }
    directedWithoutEdges |= direction() == Direction.DIRECTED;
    vertices.addIsolated(vertices.end(rows, head.sourceColumn));
  }

  private Direction direction() throws GraphFormatException {
    if (directionColumn < 0 || rows.isEmpty(directionColumn)) {
      return Direction.UNSTATED;
    }
    String type = rows.text(directionColumn);
    if (type.equalsIgnoreCase("directed")) {
      return Direction.DIRECTED;
    } else if (type.equalsIgnoreCase("undirected")) {
      return Direction.UNDIRECTED;
    }
    throw source.error("expected the type Directed or Undirected, found " + Tokens.quote(type));
  }

  private void noteDroppedColumns() {
    for (int column = 0; column < rows.size(); column++) {
      if (!rows.isEmpty(column)) {
        droppedColumns.set(column);
      }
    }
  }

  /** Compares the counts that the file gives with what it holds. Returns its vertices, or -1. */
  private long checkCounts(List<Long> counts, int edgeCount) throws GraphFormatException {
    long promised = counts.size() > 1 ? counts.get(1) : Tokens.plainNumber(note.value("edges"));
    if (promised >= 0 ? promised != edgeCount : announcedEdges > edgeCount) {
      long announced = promised >= 0 ? promised : announcedEdges;
      throw Readers.wrongCount(source, "the start of the file", announced, edgeCount, "edges");
    }
    long named = Tokens.plainNumber(note.value("isolated"));
    if (named >= 0 && (named != vertices.isolatedCount() || !source.isLineTerminated())) {
      throw source.error("the list does not end as its first line announces; is it truncated?");
    }
    if (counts.size() == 1 && counts.get(0) == edgeCount && edgeCount > 0) {
      long distinct = vertices.ends(0).distinct().count();
      if (distinct != edgeCount) {
        source.warn("took the count line for the number of edges, not of vertices");
      }
      return -1;
    }
    return counts.isEmpty() ? -1 : counts.get(0);
  }

  private void warnOfDroppedText() {
    for (int used :
        new int[] {head.sourceColumn, head.targetColumn, labelColumn, directionColumn}) {
      if (used >= 0) {
        droppedColumns.clear(used);
      }
    }
    if (!droppedColumns.isEmpty()) {
      List<String> names =
          droppedColumns.stream()
              .limit(8)
              .mapToObj(
                  c -> c < head.columns.size() ? Tokens.quote(head.columns.get(c)) : "" + (c + 1))
              .toList();
      source.warn(
          "ignored column " + String.join(", ", names) + "; --edge-label makes one the labels");
    }
    if (rows.suspectComment() > 0 && (vertices.hasWords() || delimiter != Rows.BLANKS)) {
      source.warn(
          "took line " + rows.suspectComment() + " for a comment; quote a name that starts so");
    }
  }
}
