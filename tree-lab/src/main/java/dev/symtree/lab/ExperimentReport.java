package dev.symtree.lab;

import static com.google.common.base.Preconditions.checkArgument;

import dev.symtree.lab.analysis.Analysis;
import dev.symtree.lab.analysis.Check.Status;
import dev.symtree.lab.report.HtmlReport;
import dev.symtree.lab.report.Summary;
import dev.symtree.lab.results.ResultsReader;
import dev.symtree.lab.results.Row;
import dev.symtree.lab.results.WholeFiles;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What came of an {@link Experiment}. Its HTML page has been written. */
public final class ExperimentReport {
  private final List<Row> rows;
  private final List<String> warnings;
  private final Summary summary;

  private ExperimentReport(List<Row> rows, List<String> warnings, Summary summary) {
    this.rows = rows;
    this.warnings = List.copyOf(warnings);
    this.summary = summary;
  }

  /**
   * Reports on stored results of this or an earlier release, and runs nothing.
   *
   * @param folder where the page goes
   * @throws IllegalArgumentException if the file is damaged; the message names line and cause
   */
  public static ExperimentReport read(Path results, Path folder) throws IOException {
    checkArgument(
        !Files.isDirectory(results), "%s is a folder; name the results.csv in it", results);
    ResultsReader stored = ResultsReader.read(results);
    checkArgument(!stored.rows().isEmpty(), "%s holds no run", results);
    return write(stored.rows(), 0, stored.warnings(), results, WholeFiles.folder(folder));
  }

  static ExperimentReport write(
      List<Row> rows, int missing, List<String> warnings, Path results, Path folder)
      throws IOException {
    Analysis analysis = Analysis.of(rows);
    Path page = folder.resolve(HtmlReport.NAME);
    WholeFiles.write(page, HtmlReport.render(analysis, missing));
    return new ExperimentReport(rows, warnings, new Summary(analysis, missing, results, page));
  }

  /** The finished runs, in the order of the plan. */
  public List<Run> runs() {
    return rows.stream().map(Run::new).toList();
  }

  /** The runs that were not made, because the thread was interrupted. */
  public int missingRuns() {
    return summary.missing();
  }

  /** One sentence for each answer that contradicts another, and each refuted claim of the paper. */
  public List<String> disagreements() {
    Analysis analysis = summary.analysis();
    return Stream.concat(analysis.conflicts().stream(), analysis.checks(Status.DISAGREES).stream())
        .map(check -> check.claim() + ". " + check.subject() + ": " + check.measured())
        .toList();
  }

  /** What was doubtful in stored results. */
  public List<String> warnings() {
    return warnings;
  }

  /** The page, which needs no other file and no network. */
  public Path page() {
    return summary.report();
  }

  /** Writes the page's tables as plain text. */
  public void writeText(Writer out) throws IOException {
    summary.writeText(out);
  }

  /** Writes the findings as one line of JSON. */
  public void writeJson(Writer out) throws IOException {
    summary.writeJson(out);
  }
}
