package dev.symtree.lab.results;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.symtree.lab.plan.Trial;
import dev.symtree.lab.results.Row.Setup;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;

/**
 * The results of one plan, on disk after every run. A file may be continued by any plan that holds
 * all of its runs, so an experiment can grow but never mixes with another.
 */
public final class ResultsFile implements Closeable {
  private static final String ADVICE = "; choose another --out, or delete the file";

  private final Path file;
  private final Map<Trial, Setup> plan;
  private final FileChannel lock;
  private final Map<Trial, Row> rows = new HashMap<>();

  private ResultsFile(Path file, Map<Trial, Setup> plan, FileChannel lock) {
    this.file = file;
    this.plan = plan;
    this.lock = lock;
  }

  /**
   * Starts a file or continues it.
   *
   * @throws IllegalArgumentException if it is damaged, in use, or belongs to another experiment
   */
  public static ResultsFile open(Path file, Map<Trial, Setup> plan) throws IOException {
    FileChannel lock = FileChannel.open(file.resolveSibling(".lock"), CREATE, WRITE);
    ResultsFile results = new ResultsFile(file, plan, lock);
    try {
      checkArgument(results.tryLock(), "%s: another experiment is writing this file", file);
      if (Files.exists(file)) {
        results.adopt(ResultsReader.read(file));
      }
      results.rewrite();
      return results;
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  /** The planned runs that have no row yet. */
  public List<Trial> missing() {
    return plan.keySet().stream().filter(trial -> !rows.containsKey(trial)).toList();
  }

  /** The finished runs in the order of the plan, whichever ended first. */
  public List<Row> rows() {
    return plan.keySet().stream().map(rows::get).filter(Objects::nonNull).toList();
  }

  /** Hands a row to the operating system, where it outlives this process. */
  public void append(Row row) throws IOException {
    try {
      Files.writeString(file, line(column -> column.cell(row)), UTF_8, APPEND);
    } catch (IOException e) {
      throw new IOException("cannot write " + file + ": " + e.getMessage(), e);
    }
    rows.put(row.trial(), row);
  }

  /** Replaces the file by one with {@link #rows()} alone. */
  public void rewrite() throws IOException {
    StringBuilder text = new StringBuilder(line(Column::header));
    for (Row row : rows()) {
      text.append(line(column -> column.cell(row)));
    }
    WholeFiles.write(file, text.toString());
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }

  private boolean tryLock() throws IOException {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException heldInThisProcess) {
      return false;
    }
  }

  private void adopt(ResultsReader old) {
    if (!old.additions().isEmpty()) {
      throw new IllegalArgumentException(
          file + ": to continue would lose " + old.additions().get(0) + "; move that elsewhere");
    }
    old.rowsByLine()
        .forEach(
            (line, row) -> {
              if (!row.setup().equals(plan.get(row.trial()))) {
                throw new IllegalArgumentException(
                    file
                        + ":"
                        + line
                        + ": this run is of a different experiment: "
                        + difference(row)
                        + ADVICE);
              }
              rows.put(row.trial(), row);
            });
  }

  /** Holds a foreign row against the planned run that is most like it. */
  private String difference(Row row) {
    Row nearest =
        plan.entrySet().stream()
            .map(planned -> new Row(planned.getKey(), planned.getValue(), row.measurement()))
            .max(Comparator.comparing(planned -> firstDifference(row, planned)))
            .orElseThrow();
    Column column = firstDifference(row, nearest);
    return column == Column.BUILD
        ? "the code of its plugins, or its graph, has changed since"
        : String.format(
            "its %s is '%s', where this one has '%s'",
            column.header(), column.cell(row), column.cell(nearest));
  }

  private static Column firstDifference(Row one, Row other) {
    return Arrays.stream(Column.values())
        .filter(column -> !column.cell(one).equals(column.cell(other)))
        .findFirst()
        .orElse(Column.FORMAT);
  }

  private static String line(Function<Column, String> cell) {
    return CSVFormat.RFC4180.format(Arrays.stream(Column.values()).map(cell).toArray()) + "\n";
  }
}
