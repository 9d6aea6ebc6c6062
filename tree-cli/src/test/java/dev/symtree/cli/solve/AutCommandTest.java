package dev.symtree.cli.solve;

import static dev.symtree.cli.solve.Inputs.PATH_0_1_2;
import static dev.symtree.cli.solve.Inputs.RIGID;
import static dev.symtree.cli.solve.Inputs.TRIANGLE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.ImmutableSet;
import com.google.common.math.BigIntegerMath;
import dev.symtree.cli.Cli;
import org.junit.jupiter.api.Test;

class AutCommandTest {
  @Test
  void printsOrderOrbitsAndGenerators() {
    JsonNode json = aut(PATH_0_1_2, "--json").json();

    assertThat(json.get("order")).hasToString("\"2\"");
    assertThat(json.get("orbits")).hasToString("[[\"0\",\"2\"],[\"1\"]]");
    assertThat(json.get("generators")).hasToString("[[[\"0\",\"2\"]]]");
    assertThat(aut(PATH_0_1_2, "--seed=0").lines())
        .startsWith("symmetric")
        .endsWith("order 2", "2 orbits, 1 of size 1", "  {0 2}", "1 generator", "  (0 2)");
  }

  @Test
  void abbreviatesHugeOrderInTextOnly() {
    String star = "star-graph:vertices=101";

    assertThat(Cli.run("aut", star, "--brief").lines())
        .contains("order about 9.3326e157")
        .hasSize(5);
    assertThat(Cli.run("aut", star, "--json").json().get("order").asText())
        .isEqualTo(BigIntegerMath.factorial(100).toString());
    assertThat(Cli.run("aut", star, "--json", "--no-order").json().has("order")).isFalse();
  }

  @Test
  void anyClaimsNoOrderUnlessAsymmetric() {
    JsonNode symmetric = aut(TRIANGLE, "--any", "--json").json();
    JsonNode asymmetric = aut(RIGID, "--any", "--json").json();

    assertThat(symmetric.get("verdict").asText()).isEqualTo("symmetric");
    assertThat(symmetric.get("generators")).hasSize(1);
    assertThat(symmetric.has("order")).isFalse();
    assertThat(asymmetric.get("verdict").asText()).isEqualTo("asymmetric");
    assertThat(asymmetric.get("order").asText()).isEqualTo("1");
  }

  @Test
  void samplesCoverTheGroupAndFollowTheSeed() {
    JsonNode samples = aut(TRIANGLE, "--sample=100", "--json").json().get("samples");

    assertThat(samples).hasSize(100);
    assertThat(ImmutableSet.copyOf(samples)).hasSize(6);
    assertThat(aut(TRIANGLE, "--sample=100", "--json").json().get("samples")).isEqualTo(samples);
    assertThat(aut(TRIANGLE, "--sample=100", "--json", "--seed=1").json().get("samples"))
        .isNotEqualTo(samples);
  }

  @Test
  void gapCountsFromOneAndExplainsTheNames() {
    assertThat(aut(PATH_0_1_2, "--gap").lines())
        .containsExactly("# symmetric", "# Point i is vertex i - 1.", "G := Group([", "  (1,3)]);");
    assertThat(aut(RIGID, "--gap").lines()).containsExactly("# asymmetric", "G := Group([()]);");
    assertThat(aut("ann bob\nbob cy\n", "--gap").lines()).contains("# Point 2 is bob.");
    assertThat(aut(PATH_0_1_2 + TRIANGLE, "--gap").out()).contains("G1 := ", "G2 := ");
  }

  @Test
  void answersForEachGraphAndKeepsAnswersBeforeBadLine() {
    Cli.Result result = aut(PATH_0_1_2 + TRIANGLE + TRIANGLE + "D?\n", "--json", "--format=graph6");

    assertThat(result.jsonLines())
        .map(line -> line.get("graphs") + line.get("order").asText())
        .containsExactly("[1]2", "[2]6", "[3]6");
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains("standard input:4");
  }

  @Test
  void spentBudgetGivesLowerBoundAndNoSamples() {
    Cli.Result result = Cli.run("aut", "paley:order=29", "--max-nodes=2", "--sample=1", "--json");

    assertThat(result.exitCode()).isEqualTo(3);
    assertThat(result.json().fieldNames())
        .toIterable()
        .contains("limit", "orderAtLeast")
        .doesNotContain("order", "samples");
  }

  @Test
  void worksOnTrees() {
    JsonNode json = Cli.run("aut", "symmetric:order=12", "--json").json();

    assertThat(json.get("order").asText()).isEqualTo("12");
    assertThat(json.at("/generators/0")).hasSize(2);
    assertThat(Cli.run("aut", "rigid-binary", "--exact").lines()).contains("asymmetric", "order 1");
    assertThat(Cli.run("aut", "symmetric", "--gap").err()).contains("need a graph");
  }

  private static Cli.Result aut(String input, String... options) {
    return new Cli()
        .input(input)
        .execute((Object[]) ("aut - " + String.join(" ", options)).split(" "));
  }
}
