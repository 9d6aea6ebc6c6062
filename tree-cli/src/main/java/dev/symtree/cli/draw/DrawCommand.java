package dev.symtree.cli.draw;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.symtree.cli.Console;
import dev.symtree.cli.ExitCode;
import dev.symtree.cli.PluginFlags;
import dev.symtree.cli.SearchFlags;
import dev.symtree.cli.Subcommand;
import dev.symtree.cli.io.InputFlags;
import dev.symtree.cli.io.Output;
import dev.symtree.cli.source.Source;
import dev.symtree.cli.source.Sources;
import dev.symtree.core.Plugins;
import dev.symtree.core.SearchOptions;
import dev.symtree.core.Verdict;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Compares two inputs, and draws what the strategy explored. */
@Command(
    header = "Compare two trees or graphs, and draw the search as SVG.",
    description = "With --max-nodes or --timeout, it shows how far the search came.",
    footer = {
      "%nExamples:",
      "  symtree draw rigid-binary rigid-binary:shuffle=7 --strategy las-vegas -o a.svg",
      "  symtree draw a.dimacs b.g6 --strategy dfs -o search.svg"
    })
public final class DrawCommand implements Subcommand {
  private static final int MIN_WIDTH = 300;
  private static final int MAX_WIDTH = 100_000;

  @Parameters(index = "0", paramLabel = "A", description = "A file, - or a generator spec.")
  private String first = "";

  @Parameters(index = "1", paramLabel = "B", description = "Another of the same kind.")
  private String second = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to this file, and not to standard output.")
  private String file = "-";

  @Option(
      names = "--width",
      paramLabel = "PIXELS",
      description = "Fold subtrees to stay near this width (default: 1200).")
  private int width = 1200;

  @Mixin private SearchFlags searchFlags;
  @Mixin private InputFlags inputFlags;
  @Mixin private PluginFlags pluginFlags;

  @Override
  public int run(Console console) throws IOException {
    checkArgument(
        width >= MIN_WIDTH && width <= MAX_WIDTH,
        "--width must be from %s to %s, not %s",
        MIN_WIDTH,
        MAX_WIDTH,
        width);
    checkArgument(
        !file.matches("(?i).*\\.(png|jpe?g|gif|pdf|eps)"),
        "draw writes SVG, so %s should end in .svg",
        file);
    Plugins plugins = pluginFlags.load(console);
    SearchOptions options = searchFlags.toOptions(plugins);
    Sources sources = new Sources(inputFlags, console, plugins);
    try (Source a = sources.open(first);
        Source b = sources.open(second);
        Output output = Output.to(file, console)) {
      sources.checkComparable(a, b);
      WatchedSearch search = WatchedSearch.run(a, b, options);
      int exitCode = search.verdict() == Verdict.UNDECIDED ? ExitCode.UNDECIDED : ExitCode.OK;
      if (search.trees().size() < 2) {
        console.error(
            "nothing to draw: the answer was '" + search.verdictInWords() + "' without a search");
        return exitCode == ExitCode.OK ? ExitCode.BAD_INPUT : exitCode;
      }
      output.stream().write(picture(search, options, a.name(), b.name()).getBytes(UTF_8));
      output.commit();
      return exitCode;
    }
  }

  private String picture(WatchedSearch search, SearchOptions options, String nameA, String nameB) {
    int[] leaves = search.matchingLeaves();
    int room = Picture.panelWidth(width);
    return Picture.svg(
        options.strategy() + ", seed " + options.seed() + ": " + search.verdictInWords(),
        new Panel(nameA, search.trees().get(0), leaves[0], room),
        new Panel(nameB, search.trees().get(1), leaves[1], room));
  }
}
