package dev.symtree.graph.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symtree.graph.Graph;
import dev.symtree.graph.GraphBuilder;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
  private static final Set<String> NAMING =
      Set.of(
          "edgelist",
          "csv",
          "graphml",
          "gml",
          "dot",
          "gexf",
          "node-link",
          "pajek",
          "adjlist",
          "sif");
  private static final Set<String> COMPLETE = Set.of("graphml", "gml", "dot", "gexf", "node-link");

  @ParameterizedTest
  @MethodSource("dev.symtree.graph.io.Texts#writtenFormats")
  void writesWhatItCanHoldAndRefusesTheRest(String format) throws IOException {
    Random random = new Random(5);
    String file = "a." + GraphFiles.format(format).extensions().get(0);
    int written = 0;
    for (int round = 0; round < 250; round++) {
      Graph graph = RandomGraphs.nextFor(format, random);
      String text;
      try {
        text = Texts.write(format, graph);
      } catch (UnwritableGraphException e) {
        assertThat(format).as(e.getMessage()).isNotIn(COMPLETE);
        continue;
      }
      written++;
      // Without a name, the content alone has to tell the format.
      boolean plain = format.equals("sif") || (format.equals("metis") && isCycles(graph));
      boolean byContent = round % 2 == 0 && !plain;
      Graph back = Texts.read(byContent ? "-" : file, text, optionsFor(format, graph)).graph();
      if (NAMING.contains(format)) {
        back = back.relabel(positionsByName(back, graph));
      }
      boolean doubled = format.equals("digraph6") && !graph.isDirected();
      assertThat(back).as(text).isEqualTo(doubled ? asArcs(graph) : graph);
    }
    assertThat(written).isGreaterThan(40);
  }

  /** A spreadsheet has no room for a note, and neither has SIF, so these need options. */
  private static ReadOptions optionsFor(String format, Graph graph) {
    if (!List.of("csv", "sif", "cnf").contains(format)) {
      return Texts.PLAIN;
    }
    ReadOptions options = Texts.PLAIN.withMulti(true);
    return graph.hasEdgeLabels() ? options.withEdgeLabel("Label") : options;
  }

  private static boolean isCycles(Graph graph) {
    return IntStream.range(0, graph.vertexCount()).allMatch(vertex -> graph.degree(vertex) == 2);
  }

  private static int[] positionsByName(Graph graph, Graph original) {
    List<String> names =
        IntStream.range(0, original.vertexCount()).mapToObj(original::name).toList();
    return IntStream.range(0, graph.vertexCount()).map(v -> names.indexOf(graph.name(v))).toArray();
  }

  private static Graph asArcs(Graph graph) {
    GraphBuilder arcs = Graph.builder(graph.vertexCount()).directed(true);
    graph.forEachEdge((from, to, label) -> arcs.addEdge(from, to).addEdge(to, from));
    return arcs.build().withoutRepeatedEdges();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "graph6",
        "sparse6",
        "dimacs",
        "dreadnaut",
        "matrix",
        "graphml",
        "gml",
        "dot",
        "node-link",
        "gspan"
      })
  void keepsSeveralGraphsApart(String format) throws IOException {
    Graph path = Graph.builder(4).addEdge(0, 1).addEdge(1, 2).build();
    Graph[] graphs = {path, Graph.builder(1).build(), Graph.builder(2).addEdge(0, 1).build(), path};
    assertThat(Texts.read("-", Texts.write(format, graphs)).graphs()).containsExactly(graphs);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "metis",
        "matrix-market",
        "edgelist",
        "csv",
        "gexf",
        "pajek",
        "pace",
        "sif",
        "adjlist"
      })
  void refusesASecondGraph(String format) {
    Graph graph = Graph.builder(2).addEdge(0, 1).build();
    assertThatThrownBy(() -> Texts.write(format, graph, graph))
        .isInstanceOf(UnwritableGraphException.class)
        .hasMessageContaining("more than one graph");
  }

  @ParameterizedTest
  @MethodSource("dev.symtree.graph.io.Texts#writtenFormats")
  void readsTheSameHoweverTheFileWasSaved(String format) throws IOException {
    GraphBuilder builder = Graph.builder(4).addEdge(0, 1).addEdge(1, 2).addEdge(1, 3);
    Graph star = builder.names(List.of("Zürich", "Genève", "b", "c")).build();
    String text =
        Texts.write(format, format.equals("cnf") ? RandomGraphs.formula(new Random(1)) : star);
    String name = format.equals("sif") ? "a.sif" : "-";
    String clean = Texts.read(name, text).shape();
    for (String end : List.of("\n", "\r\n", "\r")) {
      String saved = text.replace("\n", end);
      List<byte[]> files = new ArrayList<>(List.of(saved.getBytes(ISO_8859_1)));
      for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
        files.add(saved.getBytes(charset));
        files.add(("\ufeff" + saved).getBytes(charset));
      }
      files.add(("\ufeff" + saved).getBytes(Charset.forName("UTF-32LE")));
      for (byte[] file : files) {
        assertThat(Texts.read(name, file, Texts.PLAIN).shape()).isEqualTo(clean);
        assertThat(Texts.read(name, Texts.gzip(file), Texts.PLAIN).shape()).isEqualTo(clean);
      }
    }
  }

  /** Plain edge lists and CSV have no counts and no end mark, so nothing can show a cut there. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "graph6",
        "sparse6",
        "digraph6",
        "dimacs",
        "dreadnaut",
        "matrix",
        "matrix-market",
        "metis",
        "graphml",
        "gml",
        "dot",
        "gexf",
        "node-link",
        "pace",
        "adjlist"
      })
  void aCutFileIsNeverSilentlyAnotherGraph(String format) throws IOException {
    GraphBuilder builder = Graph.builder(13);
    for (int vertex = 0; vertex < 12; vertex++) {
      builder.addEdge(vertex, vertex + 1);
    }
    String text = Texts.write(format, builder.addEdge(0, 12).addEdge(3, 12).build());
    Graph whole = Texts.read("-", text).graph();
    int errors = 0;
    for (int length = 2; length < text.length(); length++) {
      try {
        Texts.Read cut = Texts.read("-", text.substring(0, length), Texts.PLAIN.withFormat(format));
        boolean noticed = cut.graphs().isEmpty() || !cut.warnings().isEmpty();
        assertThat(noticed || cut.graph().equals(whole)).as(text.substring(0, length)).isTrue();
      } catch (GraphFormatException e) {
        errors++;
      }
    }
    assertThat(errors).isGreaterThan(text.length() / 2);
  }
}
