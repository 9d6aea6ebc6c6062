package dev.symtree.lab.results;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.CharMatcher;
import dev.symtree.lab.plan.Trial;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Reads results as they were written, or as a kill, an editor or a spreadsheet left them. */
public final class ResultsReader {
  private static final char[] DELIMITERS = {',', ';', '\t', '|'};
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private final Path file;
  private final Map<Integer, Row> rowsByLine = new LinkedHashMap<>();
  private final Map<Trial, Integer> linesByTrial = new HashMap<>();
  private final Map<Column, Integer> positions = new EnumMap<>(Column.class);
  private final List<String> additions = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, String> spellings = new HashMap<>();
  private CSVFormat format = CSVFormat.RFC4180;
  private int width;

  private ResultsReader(Path file) {
    this.file = file;
  }

  /**
   * Reads a whole file.
   *
   * @throws IllegalArgumentException naming file, line and cause
   */
  public static ResultsReader read(Path file) throws IOException {
    ResultsReader reader = new ResultsReader(file);
    reader.readLines(decode(Files.readAllBytes(file)).split("\r\n|\r|\n", -1));
    return reader;
  }

  /** The complete rows. */
  public List<Row> rows() {
    return List.copyOf(rowsByLine.values());
  }

  /** What may make a report on these rows differ from what the user expects. */
  public List<String> warnings() {
    return warnings;
  }

  Map<Integer, Row> rowsByLine() {
    return rowsByLine;
  }

  /** What someone added to the file, and writing its rows again would lose. */
  List<String> additions() {
    return additions;
  }

  private void readLines(String[] lines) {
    for (int index = 0; index < lines.length; index++) {
      try {
        if (positions.isEmpty()) {
          lookForHeader(lines[index], index + 1);
        } else {
          readRow(lines[index], index + 1);
        }
      } catch (IllegalArgumentException e) {
        boolean lacksLineEnd = index == lines.length - 1;
        boolean torn =
            lacksLineEnd && width > 0 && !lines[index].matches(".*" + Column.FORMAT_NAME + "\\d.*");
        if (!torn) {
          throw new IllegalArgumentException(file + ":" + (index + 1) + ": " + e.getMessage(), e);
        }
        warnings.add(file + " ends in the middle of a row, which is left out");
      }
    }
    checkArgument(
        width > 0 || additions.isEmpty(),
        "%s:1: these are no results of an experiment: no line names the columns study and strategy",
        file);
  }

  private void lookForHeader(String line, int number) {
    for (char delimiter : DELIMITERS) {
      format =
          CSVFormat.RFC4180
              .builder()
              .setDelimiter(delimiter)
              .setIgnoreSurroundingSpaces(true)
              .get();
      List<String> names;
      try {
        names = split(line.toLowerCase(Locale.ROOT));
      } catch (IllegalArgumentException wrongDelimiter) {
        continue;
      }
      if (names.contains(Column.STUDY.header()) && names.contains(Column.STRATEGY.header())) {
        readHeader(new ArrayList<>(names));
        return;
      }
    }
    if (!line.isBlank()) {
      additions.add("the text on line " + number);
    }
  }

  private void readHeader(List<String> names) {
    for (Column column : Column.values()) {
      int position = names.indexOf(column.header());
      if (position < 0 && column.since > 1) {
        continue;
      }
      checkArgument(position >= 0, "the column %s is missing", column.header());
      checkArgument(
          position == names.lastIndexOf(column.header()),
          "two columns are named %s",
          column.header());
      positions.put(column, position);
      names.set(position, "");
      width = Math.max(width, position + 1);
    }
    names.stream()
        .filter(name -> !name.isEmpty())
        .forEach(name -> additions.add("the column " + name));
  }

  private void readRow(String line, int number) {
    List<String> cells = new ArrayList<>(split(line));
    if (cells.stream().allMatch(String::isEmpty)) {
      return;
    }
    checkArgument(cells.size() >= width, "the row has %s of %s cells", cells.size(), width);
    Map<Column, String> named = new EnumMap<>(Column.class);
    positions.forEach((column, position) -> named.put(column, cells.set(position, "")));
    Row row = new Cells(named).toRow();
    Integer earlier = linesByTrial.put(row.trial(), number);
    checkArgument(earlier == null, "the run of line %s stands here again", earlier);
    rowsByLine.put(number, row);
    compareSpelling(row.trial().label(), number);
    compareSpelling(row.trial().family().text(), number);
    if (!cells.stream().allMatch(String::isEmpty)) {
      additions.add("a further cell on line " + number);
    }
  }

  /** A name that an editor "corrected" in one row would split a curve in two. */
  private void compareSpelling(String name, int number) {
    String folded = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    String earlier = spellings.put(CharMatcher.is('.').trimTrailingFrom(folded), name);
    if (earlier != null && !earlier.equals(name)) {
      warnings.add(
          String.format("%s:%s: '%s' and '%s' count as two names", file, number, name, earlier));
    }
  }

  private List<String> split(String line) {
    try (CSVParser parser = CSVParser.parse(line, format)) {
      return parser.stream()
          .flatMap(record -> record.stream())
          .map(cell -> cell.replaceAll("^\\h+|\\h+$", ""))
          .toList();
    } catch (IOException | UncheckedIOException e) {
      throw new IllegalArgumentException("a quotation mark is not closed, or out of place", e);
    }
  }

  private static String decode(byte[] bytes) {
    String text = new String(bytes, charsetOf(bytes));
    return text.indexOf(BYTE_ORDER_MARK) == 0 ? text.substring(1) : text;
  }

  private static Charset charsetOf(byte[] bytes) {
    if (bytes.length >= 2 && (bytes[1] == 0 || (bytes[0] == -1 && bytes[1] == -2))) {
      return StandardCharsets.UTF_16LE;
    } else if (bytes.length >= 2 && (bytes[0] == 0 || (bytes[0] == -2 && bytes[1] == -1))) {
      return StandardCharsets.UTF_16BE;
    }
    // A kill may cut the last character in two, so the end of the input is not announced.
    boolean malformed =
        StandardCharsets.UTF_8
            .newDecoder()
            .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), false)
            .isError();
    return malformed ? Charset.forName("windows-1252") : StandardCharsets.UTF_8;
  }
}
