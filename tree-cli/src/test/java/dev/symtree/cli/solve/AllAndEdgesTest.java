package dev.symtree.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.symtree.cli.Cli;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options {@code iso --all} and those of {@code aut} about edges. */
class AllAndEdgesTest {
  private static final String PATH = "a b\nb c\nc d\n";

  @Test
  void allGivesTheCountAndThenEachMappingOnce() {
    List<JsonNode> lines =
        Cli.run(
                "iso",
                "paley:order=13",
                "paley:order=13,shuffle=1",
                "--all",
                "--json",
                "--strategy",
                "interleaved")
            .jsonLines();
    assertThat(lines.get(0).get("count").asText()).isEqualTo("78");
    assertThat(lines.subList(1, lines.size()))
        .hasSize(78)
        .doesNotHaveDuplicates()
        .allMatch(line -> line.get("mapping").size() == 13);
  }

  @Test
  void limitCutsAListThatCouldNeverEnd() {
    String clique = "complete-graph:vertices=25";
    Cli.Result result = Cli.run("iso", clique, clique, "--all", "--limit", "3");
    assertThat(result.exitCode()).isZero();
    assertThat(result.lines())
        .contains("15511210043330985984000000 isomorphisms; listing 3 (--limit)", "mapping 3")
        .doesNotContain("mapping 4");
    assertThat(Cli.run("iso", clique, clique, "--all", "--brief").out()).doesNotContain("mapping");
  }

  @Test
  void csvNumbersTheMappings() {
    Cli.Result result =
        new Cli().input(PATH).execute("iso", "-", "path:vertices=4", "--all", "--csv");
    assertThat(result.lines()).hasSize(9).startsWith("mapping,a,b");
    assertThat(result.lines().get(8)).startsWith("2,d,");
    assertThat(result.err()).contains("2 isomorphisms");
  }

  @Test
  void differentGraphsHaveNoMapping() {
    Cli.Result result = Cli.run("iso", "cycle", "cycle:partner", "--all", "--json");
    assertThat(result.exitCode()).isEqualTo(1);
    assertThat(result.jsonLines()).hasSize(1);
    assertThat(result.json().get("count").asText()).isEqualTo("0");
  }

  @Test
  void edgeAndArcOrbitsNameTheVertices() {
    assertThat(new Cli().input(PATH).execute("aut", "-", "--edge-orbits", "--arc-orbits").lines())
        .containsSubsequence(
            "2 edge orbits",
            "  {a -- b, c -- d}",
            "  {b -- c}",
            "3 arc orbits",
            "  {a -> b, d -> c}");
    JsonNode json = new Cli().input(PATH).execute("aut", "-", "--edge-orbits", "--json").json();
    assertThat(json.get("edgeOrbits"))
        .hasToString("[[[\"a\",\"b\"],[\"c\",\"d\"]],[[\"b\",\"c\"]]]");
  }

  @ParameterizedTest
  @CsvSource({
    "hypercube, true, true, true",
    "star-graph, false, true, false",
    "'grid:width=5,height=7,torus', true, false, false",
    "path, false, false, false"
  })
  void transitivity(String spec, boolean vertices, boolean edges, boolean arcs) {
    JsonNode json = Cli.run("aut", spec, "--transitivity", "--json").json();
    assertThat(
            Stream.of("vertex", "edge", "arc")
                .map(kind -> json.get(kind + "Transitive").asBoolean()))
        .containsExactly(vertices, edges, arcs);
  }

  @Test
  void aSpentBudgetDeniesNoTransitivity() {
    Cli.Result result = Cli.run("aut", "paley", "--transitivity", "--max-nodes", "1", "--json");
    assertThat(result.exitCode()).isEqualTo(3);
    assertThat(result.out()).doesNotContain("Transitive");
  }
}
