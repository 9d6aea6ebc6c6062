package dev.symtree.graph.io.formats;

import dev.symtree.graph.io.GraphFormatException;
import dev.symtree.graph.io.GraphSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What stands above the edges of an edge list: title, header and count lines. */
final class EdgeListHead {
  private static final int ROWS_TO_JUDGE = 500;
  private static final int MAX_LEADING_ROWS = 4;
  private static final String SUFFIX = "(_?(node|vertex))?(_?(id|name))?";
  private static final Pattern SOURCE =
      Pattern.compile("(source|from|src|start|origin|tail|parent|sender)" + SUFFIX);
  private static final Pattern TARGET =
      Pattern.compile("(target|to|dst|dest|destination|tgt|trg|end|head|child|receiver)" + SUFFIX);
  private static final Pattern FIRST_OF_TWO = Pattern.compile("(\\p{L}[\\p{L}_]*?)(1|_a)");
  private static final Pattern BRACKETED = Pattern.compile("[\\[({]+(\\d[\\d.]*|'.*')?|\\d+:");
  private static final Pattern NUMBER = Pattern.compile("[-+]?[\\d.,]*\\d([eE][-+]?\\d+)?");

  /** The number of rows above the edges, as far as the start of the file shows. */
  int leadingRows;

  /** The column names, if there is a header. */
  List<String> columns = List.of();

  /** The numbers on count lines: vertices, and perhaps edges. */
  final List<Long> counts = new ArrayList<>();

  int sourceColumn;
  int targetColumn = 1;
  int width;

  private final GraphSource source;
  private final List<List<String>> rows;
  private String title = "";

  EdgeListHead(GraphSource source, char delimiter, boolean headless) throws IOException {
    this.source = source;
    this.rows = Rows.sample(source.preview(), delimiter, ROWS_TO_JUDGE);
    for (List<String> row : rows) {
      width = Math.max(width, row.size());
    }
    if (headless) {
      return;
    }
    refuseOtherNotation();
    while (leadingRows < Math.min(rows.size(), MAX_LEADING_ROWS) && takeSingle()) {
      leadingRows++;
    }
    if (counts.isEmpty() && isMatrixSize()) {
      counts.add(Tokens.plainNumber(rows.get(leadingRows).get(0)));
      counts.add(Tokens.plainNumber(rows.get(leadingRows++).get(2)));
    }
    int header = findHeader(delimiter);
    if (header >= 0) {
      leadingRows = header + 1;
      // A row that is wider than all below it is a title, and a count line may follow it.
      boolean wider =
          delimiter == Rows.BLANKS
              && leadingRows < rows.size()
              && rows.get(header).size() > widthBelow();
      columns = wider ? List.of() : rows.get(header);
      findEnds();
    } else if (!title.isEmpty()) {
      source.warn("took " + Tokens.quote(title) + " for a title");
    }
  }

  /** In "(0, 1)" and "0: 1 2", the punctuation would become part of the names. */
  private void refuseOtherNotation() throws GraphFormatException {
    String first = rows.isEmpty() ? "" : rows.get(0).get(0);
    if (BRACKETED.matcher(first).matches()) {
      throw source.errorAt(
          source.lineNumber() + 1,
          Tokens.quote(first)
              + " is not a plain vertex; remove brackets and colons, or make them"
              + " part of the names with --header no");
    }
  }

  /** Takes a row of one field as a count or a title. */
  private boolean takeSingle() {
    List<String> row = rows.get(leadingRows);
    if (row.size() != 1) {
      return false;
    }
    long count = Tokens.plainNumber(row.get(0).replaceFirst("^[nm]=", ""));
    if (count >= 0) {
      return counts.size() < 2 && counts.add(count);
    } else if (width == 1 || leadingRows + 1 == rows.size()) {
      return false;
    }
    // Excel may announce its delimiter in a first line "sep=;".
    title = row.get(0).startsWith("sep=") ? title : row.get(0);
    return true;
  }

  /** Whether the next row is "n n m" above pairs, as in Matrix Market without its banner. */
  private boolean isMatrixSize() {
    if (leadingRows + 1 >= rows.size()) {
      return false;
    }
    List<String> row = rows.get(leadingRows);
    return row.size() == 3
        && row.get(0).equals(row.get(1))
        && row.stream().allMatch(field -> Tokens.plainNumber(field) > 0)
        && rows.stream().skip(leadingRows + 1L).allMatch(other -> other.size() == 2);
  }

  private int findHeader(char delimiter) throws GraphFormatException {
    int last = Math.min(rows.size(), leadingRows + MAX_LEADING_ROWS) - 1;
    for (int index = leadingRows; index <= last; index++) {
      boolean own = index == 0 && delimiter == ',' && CsvFormat.isOwnHeader(rows.get(0));
      if (own || (namesColumns(index) && areStrangers(leadingRows, index))) {
        return index;
      }
    }
    if (leadingRows < rows.size() && source.options().header().orElse(false)) {
      boolean done = !counts.isEmpty() || startsWithNumbers(rows.get(leadingRows));
      return done || (leadingRows > 0 && !areStrangers(leadingRows, leadingRows))
          ? -1
          : leadingRows;
    }
    for (int index = leadingRows; index <= last && !startsWithNumbers(rows.get(index)); index++) {
      if (standsOut(index) && areStrangers(leadingRows, index)) {
        return guess(index);
      }
    }
    return -1;
  }

  private int guess(int index) throws GraphFormatException {
    List<String> row = rows.get(index);
    String shown = Tokens.quote(String.join(" ", row));
    if (String.join(" ", row).matches("Graph \\d+,? order \\d+\\.")) {
      throw source.errorAt(
          source.lineNumber() + 1,
          "this listing by nauty cannot be read; use the graph6 file itself");
    } else if (row.size() == 2 && (isNumber(row.get(0)) || isNumber(row.get(1)))) {
      throw source.errorAt(source.lineNumber() + 1, ambiguity(shown, "header"));
    }
    source.warn("took " + shown + " for a header or title; --header no makes it an edge");
    return index;
  }

  static String ambiguity(String row, String kind) {
    return row + " may be a " + kind + " or an edge; settle it with --header yes or --header no";
  }

  /** Whether a row has words that people use as column names. */
  private boolean namesColumns(int index) {
    List<String> names = rows.get(index).stream().map(EdgeListHead::normalized).toList();
    String label = normalized(source.options().edgeLabel().orElse("0"));
    if ((indexOf(SOURCE, names) >= 0 && indexOf(TARGET, names) >= 0)
        || (!isNumber(label) && names.contains(label))
        || (names.size() > 2 && names.get(0).isEmpty() && !isNumber(names.get(1)))) {
      return true;
    }
    // "node1, node2" is a header unless there are also vertices like node3.
    Matcher first = FIRST_OF_TWO.matcher(names.get(0));
    return names.size() > 1
        && first.matches()
        && names.get(1).equals(first.group(1) + (first.group(2).equals("1") ? "2" : "_b"))
        && index + 1 < rows.size()
        && endsBelow(index).noneMatch(name -> normalized(name).startsWith(first.group(1)));
  }

  /** Whether a row has words where all rows below it have numbers, or is the only wider row. */
  private boolean standsOut(int index) {
    List<String> row = rows.get(index);
    List<List<String>> below = rows.subList(index + 1, rows.size());
    if (below.isEmpty()) {
      return false;
    }
    for (int column = 0; column < row.size(); column++) {
      int at = column;
      boolean aboveNumbers = below.stream().allMatch(r -> at < r.size() && isNumber(r.get(at)));
      if (aboveNumbers && !isNumber(row.get(column))) {
        return true;
      }
    }
    return row.size() > 2
        && source.options().edgeLabel().isEmpty()
        && below.size() > 1
        && below.stream().allMatch(other -> other.size() == 2);
  }

  /** Whether the rows from first to last start with words that are no vertices below them. */
  private boolean areStrangers(int first, int last) {
    Set<String> names = new HashSet<>();
    for (List<String> row : rows.subList(first, last + 1)) {
      if (startsWithNumbers(row)) {
        return false;
      }
      row.stream().limit(2).filter(name -> !isNumber(name)).forEach(names::add);
    }
    names.remove("");
    return endsBelow(last).noneMatch(names::contains);
  }

  private Stream<String> endsBelow(int index) {
    return rows.stream()
        .skip(index + 1L)
        .filter(row -> !row.equals(rows.get(index)))
        .flatMap(row -> row.stream().limit(2));
  }

  private void findEnds() {
    List<String> names = columns.stream().map(EdgeListHead::normalized).toList();
    int from = indexOf(SOURCE, names);
    int to = indexOf(TARGET, names);
    if (from >= 0 && to >= 0) {
      sourceColumn = from;
      targetColumn = to;
    } else if (names.size() > 2 && names.get(0).isEmpty()) {
      // R and pandas put row numbers into a first column without a name.
      sourceColumn = 1;
      targetColumn = 2;
    }
  }

  private int widthBelow() {
    int most = 2;
    for (List<String> row : rows.subList(leadingRows, rows.size())) {
      most = Math.max(most, row.size());
    }
    return most;
  }

  /** Whether all rows after the first one below the head have more than two fields. */
  boolean isWiderBelowFirstRow() {
    return rows.size() > leadingRows + 1
        && rows.stream().skip(leadingRows + 1L).allMatch(row -> row.size() > 2);
  }

  /** Returns the column of a name, ignoring case, or -1. */
  int column(String name) {
    return columns.stream().map(EdgeListHead::normalized).toList().indexOf(normalized(name));
  }

  /** Returns the column in which Gephi says "Directed" or "Undirected", or -1. */
  int directionColumn() {
    int type = column("type");
    boolean used =
        type >= 0
            && rows.stream()
                .skip(leadingRows)
                .anyMatch(row -> type < row.size() && row.get(type).matches("(?i)(un)?directed"));
    return used ? type : -1;
  }

  private static int indexOf(Pattern pattern, List<String> names) {
    for (int column = 0; column < names.size(); column++) {
      if (pattern.matcher(names.get(column)).matches()) {
        return column;
      }
    }
    return -1;
  }

  private static String normalized(String name) {
    return name.strip().toLowerCase(Locale.ROOT).replace(' ', '_');
  }

  private static boolean startsWithNumbers(List<String> row) {
    return row.size() > 1 && isNumber(row.get(0)) && isNumber(row.get(1));
  }

  static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }
}
