package dev.symtree.graph.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symtree.graph.Graph;
import java.io.IOException;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs that reach past the preview, past our limits, or past those of the platform. */
class LargeInputTest {
  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining());
  }

  @ParameterizedTest
  @MethodSource("dev.symtree.graph.io.Texts#writtenFormats")
  void theLimitsAreExact(String format) throws IOException {
    Graph graph =
        format.equals("cnf")
            ? RandomGraphs.formula(new Random(2))
            : Graph.builder(4).addEdge(0, 1).addEdge(1, 2).addEdge(1, 3).build();
    String text = Texts.write(format, graph);
    ReadOptions options = Texts.PLAIN.withFormat(format).withMulti(true);
    Graph back = Texts.read("-", text, options).graph();
    ReadOptions tight = options.withMaxVertices(back.vertexCount()).withMaxEdges(back.edgeCount());
    assertThat(Texts.read("-", text, tight).graph()).isEqualTo(back);
    assertThatThrownBy(() -> Texts.read("-", text, tight.withMaxVertices(back.vertexCount() - 1)))
        .hasMessageContaining("--max-vertices");
    assertThatThrownBy(() -> Texts.read("-", text, tight.withMaxEdges(back.edgeCount() - 1)))
        .hasMessageContaining("--max-edges");
  }

  @Test
  void manyClausesMergeOnlyWithTheirRepeats() throws IOException {
    int variables = 200;
    String pairs =
        lines(
            variables * variables,
            at -> (at / variables + 1) + " " + (at % variables + 1) + " 0\n");
    Graph graph = Texts.read("-", "p cnf 200 40002\n" + pairs + "0\n0\n").graph();
    assertThat(graph.vertexCount()).isEqualTo(2 * variables + variables * (variables + 1) / 2 + 1);
    assertThat(graph.name(3 * variables)).isEqualTo("c202");
    assertThat(graph.name(graph.vertexCount() - 1)).isEqualTo("c40001");
  }

  @Test
  void namesThatStartWithCAreNoComments() throws IOException {
    String path = lines(8000, vertex -> "cell" + vertex + "\tcell" + (vertex + 1) + "\n");
    assertThat(Texts.read("-", path).graph().edgeCount()).isEqualTo(8000);
  }

  @Test
  void aRaggedRowFarDownIsRefusedUnlessTheFormatIsChosen() throws IOException {
    String text = lines(900, vertex -> vertex + " " + (vertex + 1) + "\n") + "900 3 7\n";
    assertThatThrownBy(() -> Texts.read("-", text))
        .hasMessageFindingMatch(":901: .*--format adjlist");
    assertThat(Texts.read("-", text, Texts.PLAIN.withFormat("edgelist")).graph().edgeCount())
        .isEqualTo(901);
    assertThat(Texts.read("-", text, Texts.PLAIN.withFormat("adjlist")).graph().edgeCount())
        .isEqualTo(902);
  }

  @Test
  void dotMeetsTheLimitBeforeItsEnd() {
    String unfinished =
        "graph {\n" + lines(50, vertex -> vertex + " -- " + (vertex + 1) + "\n") + "?";
    assertThatThrownBy(() -> Texts.read("-", unfinished, Texts.PLAIN.withMaxVertices(10)))
        .hasMessageFindingMatch("^-:11: .*--max-vertices");
  }

  @Test
  void dotNestsWithoutRecursion() throws IOException {
    String dot = "graph " + "{".repeat(30_000) + "a" + "}".repeat(30_000);
    assertThat(Texts.read("-", dot, Texts.PLAIN.withMaxNesting(30_000)).shape()).isEqualTo("a |");
  }

  /** The properties give older platforms the defaults of newer ones. */
  @ParameterizedTest
  @ValueSource(strings = {"graphml", "gexf"})
  void onlyOurLimitsApplyToXml(String root) throws IOException {
    Map<String, String> limits =
        Map.of(
            "jdk.xml.maxElementDepth", "100",
            "jdk.xml.totalEntitySizeLimit", "100000",
            "jdk.xml.maxGeneralEntitySizeLimit", "100000",
            "jdk.xml.entityExpansionLimit", "2500");
    String nodes = lines(11_000, vertex -> "<node id='" + "&amp;".repeat(10) + vertex + "'/>\n");
    String deep = "<x>".repeat(150) + "</x>".repeat(150);
    String xml = "<" + root + "><graph>" + nodes + deep + "</graph></" + root + ">";
    limits.forEach(System::setProperty);
    try {
      assertThat(Texts.read("-", xml).graph().vertexCount()).isEqualTo(11_000);
    } finally {
      limits.keySet().forEach(System::clearProperty);
    }
  }
}
