package dev.symtree.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.symtree.cli.Cli;
import org.junit.jupiter.api.Test;

/** Output names what did the work, and never a strategy that did not run. */
class CreditTest {
  @Test
  void reductionsAreNotCreditedToTheStrategy() {
    String compare = "iso random-tree random-tree:shuffle=1 --strategy dfs";
    assertThat(run(compare).lines().get(1))
        .contains("by reductions and refinement", "--no-reduce makes dfs search")
        .doesNotContain("by dfs");
    JsonNode json = run(compare + " --json").json();
    assertThat(json.get("settledBy")).hasToString("[\"reductions\"]");
    assertThat(json.get("hint").asText()).startsWith("--no-reduce");
    assertThat(run(compare + " --no-reduce").lines().get(1)).endsWith("by dfs with seed 0");
    assertThat(run(compare + " --no-reduce --json").json().get("settledBy"))
        .hasToString("[\"strategy\"]");
  }

  @Test
  void aSpentBudgetIsNotBlamedOnReductions() {
    assertThat(run("aut paley --timeout 0 --json").json().has("hint")).isFalse();
  }

  @Test
  void nodesOnComponentsAreCreditedToAuto() {
    String compare =
        "iso cycle:vertices=180,partner cycle:vertices=180,partner,shuffle=1 --strategy dfs";
    assertThat(run(compare).lines().get(1))
        .contains("by auto on components", "--no-reduce")
        .doesNotContain("by dfs");
    assertThat(run(compare + " --json").out()).contains("\"auto-on-components\"");
  }

  @Test
  void noHintWhereTheFlagChangesNothing() {
    assertThat(run("iso path cycle").out()).contains("by counting").doesNotContain("--no-reduce");
    assertThat(run("canon path --json").json().has("hint")).isFalse();
    assertThat(run("aut star --json").json().get("settledBy")).hasToString("[\"strategy\"]");
  }

  private static Cli.Result run(String line) {
    return Cli.run((Object[]) line.split(" "));
  }
}
