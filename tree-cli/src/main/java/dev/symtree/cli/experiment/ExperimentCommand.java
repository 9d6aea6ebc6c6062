package dev.symtree.cli.experiment;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.symtree.cli.Console;
import dev.symtree.cli.ExitCode;
import dev.symtree.cli.PluginFlags;
import dev.symtree.cli.Subcommand;
import dev.symtree.cli.experiment.analysis.Analysis;
import dev.symtree.cli.experiment.analysis.Check.Status;
import dev.symtree.cli.experiment.measure.Laboratory;
import dev.symtree.cli.experiment.plan.PlanFlags;
import dev.symtree.cli.experiment.plan.Trial;
import dev.symtree.cli.experiment.report.HtmlReport;
import dev.symtree.cli.experiment.report.Summary;
import dev.symtree.cli.experiment.results.ResultsFile;
import dev.symtree.cli.experiment.results.ResultsReader;
import dev.symtree.cli.experiment.results.Row;
import dev.symtree.cli.io.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Measures strategies on families of inputs, and compares them with the paper's bounds. */
@Command(
    header = "Measure the cost of strategies, and compare it with the paper's bounds.",
    description =
        "Writes results.csv as it goes, and report.html at the end. After a kill, the same command"
            + " goes on where it stopped. Exits with 1 if a measurement disagrees with the paper.",
    footer = {
      "%nExamples:",
      "  symtree experiment --preset paper --out paper",
      "  symtree experiment --strategy dfs --strategy las-vegas --sizes 8..16+2",
      "  symtree experiment --family 'lopsided at 10..30+5' --strategy interleaved",
      "  symtree experiment --study success,stars --strategy mine --plugins mine.jar"
    })
public final class ExperimentCommand implements Subcommand {
  @Mixin private PlanFlags planFlags;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for results and report (default: experiment).")
  private @Nullable Path out;

  @Option(
      names = "--from",
      paramLabel = "CSV",
      description =
          "Run nothing, and report on these results. --out then defaults to their folder.")
  private @Nullable Path from;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Make so many runs at a time (default: all cores).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--json", description = "Print exponents and checks as JSON.")
  private boolean json;

  @Mixin private PluginFlags pluginFlags;

  @Override
  public int run(Console console) throws IOException {
    checkArgument(threads >= 1, "--threads must be at least 1, not %s", threads);
    return from == null ? measure(console) : reportOn(from, console);
  }

  private int measure(Console console) throws IOException {
    List<Trial> trials = planFlags.trials();
    Laboratory laboratory = new Laboratory(pluginFlags.load(console), trials);
    Path file = folder(Path.of("experiment")).resolve("results.csv");
    try (ResultsFile results = ResultsFile.open(file, laboratory.setups())) {
      if (!results.rows().isEmpty()) {
        console.error(
            file + " already holds " + results.rows().size() + " of " + trials.size() + " runs");
      }
      new Runner(laboratory, results, console).run(threads);
      results.rewrite();
      int missing = results.missing().size();
      int exitCode =
          report(results.rows(), missing, file, file.resolveSibling(HtmlReport.NAME), console);
      if (missing > 0) {
        console.flush();
        console.error("interrupted with " + missing + " runs to go; the same command resumes");
        return ExitCode.UNDECIDED;
      }
      return exitCode;
    }
  }

  private int reportOn(Path file, Console console) throws IOException {
    checkArgument(planFlags.isEmpty(), "--from runs nothing, so it takes no option about runs");
    checkArgument(!Files.isDirectory(file), "%s is a folder; name the results.csv in it", file);
    ResultsReader results = ResultsReader.read(file);
    results.warnings().forEach(console::warn);
    checkArgument(!results.rows().isEmpty(), "%s holds no run", file);
    Path report = folder(file.resolveSibling("")).resolve(HtmlReport.NAME);
    return report(results.rows(), 0, file, report, console);
  }

  private int report(List<Row> rows, int missing, Path results, Path report, Console console)
      throws IOException {
    Analysis analysis = Analysis.of(rows);
    try (Output page = Output.to(report.toString(), console)) {
      page.stream().write(HtmlReport.render(analysis, missing).getBytes(UTF_8));
      page.commit();
    }
    Summary summary = new Summary(analysis, missing, results, report);
    if (json) {
      summary.writeJson(console);
    } else {
      summary.writeText(console);
    }
    return analysis.checks(Status.DISAGREES).isEmpty() ? ExitCode.OK : ExitCode.NO;
  }

  private Path folder(Path fallback) throws IOException {
    Path folder = out == null ? fallback : out;
    if (!Files.isDirectory(folder)) {
      checkArgument(!Files.exists(folder), "%s is a file, but --out needs a folder", folder);
      Files.createDirectories(folder);
    }
    return folder;
  }
}
