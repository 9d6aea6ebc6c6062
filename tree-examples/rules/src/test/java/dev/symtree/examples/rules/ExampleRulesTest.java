package dev.symtree.examples.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.symtree.graph.Graph;
import dev.symtree.graph.GraphAutomorphisms;
import dev.symtree.graph.GraphOptions;
import dev.symtree.graph.Graphs;
import dev.symtree.graph.family.GraphFamilies;
import dev.symtree.graph.rules.RuleCheck;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ExampleRulesTest {
  private static final Pattern SNIPPET = Pattern.compile("(?s)```java\\R(.*?)```");

  @Test
  void bothIgnoreVertexNumbers() {
    RuleCheck.of(new Heaviest()).assertPassed();
    RuleCheck.of(new Squares()).assertPassed();
  }

  @Test
  void bothAreFoundByName() {
    Graph cubic = GraphFamilies.generate("random-regular:vertices=1000");
    GraphOptions selected = GraphOptions.defaults().withSelector("heaviest");
    GraphAutomorphisms searched = Graphs.automorphisms(cubic, selected);
    GraphAutomorphisms split = Graphs.automorphisms(cubic, selected.withInvariant("squares"));

    assertThat(searched.group().isTrivial()).isTrue();
    assertThat(searched.cost().nodesExplored()).isGreaterThanOrEqualTo(1000);
    assertThat(split.group().isTrivial()).isTrue();
    assertThat(split.cost().nodesExplored()).isZero();
  }

  @Test
  void theManualQuotesTheseSources() throws IOException {
    String folder = "/java/dev/symtree/examples/rules/";
    String sources =
        Files.readString(Path.of("src/main" + folder + "Heaviest.java"))
            + Files.readString(Path.of("src/main" + folder + "Squares.java"))
            + Files.readString(Path.of("src/test" + folder + "ExampleRulesTest.java"));
    String page = Files.readString(Path.of("../../docs/selectors.md"));

    assertThat(SNIPPET.matcher(page).results())
        .hasSize(3)
        .allSatisfy(
            snippet ->
                assertThat(sources.replaceAll("\\s", ""))
                    .contains(snippet.group(1).replaceAll("\\s", "")));
  }
}
