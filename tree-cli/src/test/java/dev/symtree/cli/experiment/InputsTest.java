package dev.symtree.cli.experiment;

import static dev.symtree.cli.experiment.Experiments.rows;
import static dev.symtree.cli.experiment.Experiments.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symtree.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Experiments on the user's files and plugins. */
class InputsTest {
  @TempDir Path out;
  @TempDir Path graphs;
  @TempDir Path partners;

  @BeforeEach
  void writeGraphs() throws IOException {
    Cli.run("generate", "cfi", "-o", graphs.resolve("a vs b.dimacs"));
    Files.writeString(Files.createDirectory(graphs.resolve("more")).resolve("two.g6"), "Bw\nBg\n");
    Files.writeString(graphs.resolve("README.md"), "My graphs\n");
    Files.writeString(graphs.resolve(".hidden"), "?!");
  }

  @Test
  void aFolderIsReadAtAnyDepthButNotItsOwnResults() throws IOException {
    Path inside = graphs.resolve("results");
    Cli.Result result = run(inside, "--strategy auto --strategy dfs --seeds 2 --inputs", graphs);
    assertThat(result.exitCode()).as(result.err()).isZero();
    assertThat(result.err()).contains("README.md is left out");
    assertThat(
            rows(inside).stream()
                .map(row -> graphs.relativize(Path.of(row.get("family"))).toString())
                .distinct())
        .containsExactly("a vs b.dimacs", "more/two.g6#1", "more/two.g6#2");
    assertThat(inside.resolve("report.html")).content().contains("CACTUS", "3 of 3");
    assertThat(run(inside, "--strategy auto --strategy dfs --seeds 2 --inputs", graphs).err())
        .contains("already holds 12 of 12 runs");
  }

  @Test
  void partnersAreFoundByNameInAnyFormat() throws IOException {
    Cli.run("generate", "cfi:partner", "-o", partners.resolve("a vs b.s6"));
    assertThat(run(out, "--inputs", graphs, "--partner", partners).err())
        .contains("no file named like more/two.g6");
    Files.writeString(Files.createDirectory(partners.resolve("more")).resolve("two.g6"), "Bw\n");
    run(out, "--exact --seeds 1 --inputs", graphs, "--partner", partners);
    assertThat(rows(out))
        .extracting(row -> row.get("verdict"))
        .containsExactly("not-isomorphic", "isomorphic", "not-isomorphic");
  }

  @Test
  void everyCombinationOfSelectorInvariantAndFormIsAContender() throws IOException {
    String plan =
        "--inputs cfi --task canon --seeds 2 --form 1,2 --selector default --selector first --invariant default --invariant triangles";
    Cli.Result result = run(out, plan);
    assertThat(result.exitCode()).as(result.err()).isZero();
    assertThat(result.out())
        .contains("auto, form 1", "auto, selector first, invariant triangles, form 2");
    assertThat(rows(out).stream().map(row -> row.get("answer")).distinct()).hasSize(8);
    assertThat(run(out, plan).err()).contains("already holds 16 of 16 runs");
  }

  @Test
  void theReportSaysWhenTheStrategyNeverRan() throws IOException {
    assertThat(run(out, "--strategy dfs --inputs random-tree").out())
        .contains("In 3 of 3 runs", "--no-reduce");
    assertThat(rows(out)).allMatch(row -> row.get("settled_by").equals("reductions"));
    assertThat(run(partners, "--strategy dfs --no-reduce --inputs random-tree").out())
        .doesNotContain("--no-reduce");
  }

  @Test
  void aConflictExitsWithOne() throws IOException {
    Cli.Result result =
        run(
            out,
            "--json --strategy faulty:fault=lies --inputs paley cycle",
            "--plugins",
            TestPlugins.jar(partners));
    assertThat(result.exitCode()).isEqualTo(1);
    assertThat(result.json().at("/conflicts/0/subject").asText()).isEqualTo("paley");
  }

  @Test
  void aSpentBudgetIsShownAndIsNoConflict() {
    Cli.Result result = run(out, "--task aut --max-nodes 2 --timeout 1m --inputs paley");
    assertThat(result.exitCode()).isZero();
    assertThat(result.out()).contains("undecided (nodes)", "0 of 3", "> 2");
  }

  @Test
  void aGeneratorWithoutAShuffleIsShuffled() throws IOException {
    Cli.Result result =
        run(
            out,
            "--json --strategy dfs --family plain-star --sizes 100,1000,10000",
            "--plugins",
            TestPlugins.jar(partners));
    assertThat(result.json().at("/fits/0/exponent").asDouble()).isBetween(0.8, 1.2);
    Map<String, String> row = rows(out).get(0);
    Cli.Result again =
        Cli.run(
            "iso",
            row.get("first"),
            row.get("second"),
            "--strategy",
            "dfs",
            "--json",
            "--plugins",
            TestPlugins.jar(partners));
    assertThat(again.json().get("nodesExplored").asText()).isEqualTo(row.get("nodes"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          --inputs nowhere.g6                       | nowhere.g6: no such file
          --inputs star                             | is a search tree
          --inputs paley --sizes 3                  | --inputs goes with none of
          --inputs paley --task sort                | --task must be iso, aut or canon
          --inputs paley --task canon --strategy dfs| unknown canonical strategy 'dfs'
          --inputs paley --task aut --partner cycle | --partner needs --task iso
          --partner cycle --sizes 3                 | --partner needs --inputs
          --study stars --task aut                  | the study stars needs --task iso
          --inputs paley --selector best            | unknown cell selector 'best'
          --inputs paley --form 2                   | --form needs --task canon
          --sizes 3 --selector first                | need graphs
          --inputs paley --timeout soon             | such as 500ms
          """)
  void badPlanIsRefusedBeforeAnythingIsWritten(String words, String message) {
    Cli.Result result = run(out, words);
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains(message);
    assertThat(out).isEmptyDirectory();
  }
}
