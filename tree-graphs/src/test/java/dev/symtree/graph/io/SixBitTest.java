package dev.symtree.graph.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Iterables;
import dev.symtree.graph.Graph;
import dev.symtree.graph.GraphBuilder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SixBitTest {
  private static Graph graph(int order, boolean directed, int... ends) {
    GraphBuilder graph = Graph.builder(order).directed(directed);
    for (int i = 0; i < ends.length; i += 2) {
      graph.addEdge(ends[i], ends[i + 1]);
    }
    return graph.build();
  }

  @Test
  void writesTheBytesThatNautyWrites() throws IOException {
    assertThat(Texts.write("graph6", graph(5, false, 0, 2, 0, 4, 1, 3, 3, 4))).isEqualTo("DQc\n");
    assertThat(Texts.write("sparse6", graph(7, false, 0, 1, 0, 2, 1, 2, 5, 6)))
        .isEqualTo(":Fa@x^\n");
    assertThat(Texts.write("digraph6", graph(5, true, 0, 2, 0, 4, 3, 1, 3, 4)))
        .isEqualTo("&DI?AO?\n");
    assertThat(Texts.write("sparse6", graph(12_345, false))).isEqualTo(":~B?x\n");
  }

  /** The padding of sparse6 has a special case, which only graphs with loops make visible. */
  @Test
  void keepsEveryGraphWithLoopsOnUpToFourVertices() throws IOException {
    for (int order = 0; order <= 4; order++) {
      List<Graph> graphs = new ArrayList<>();
      for (int set = 0; set < 1 << (order * (order + 1) / 2); set++) {
        GraphBuilder graph = Graph.builder(order);
        int bits = set;
        for (int to = 0; to < order; to++) {
          for (int from = 0; from <= to; from++, bits >>= 1) {
            graph = bits % 2 == 1 ? graph.addEdge(from, to) : graph;
          }
        }
        graphs.add(graph.build());
      }
      String text = Texts.write("sparse6", graphs.toArray(Graph[]::new));
      assertThat(Texts.read("-", text).graphs()).isEqualTo(graphs);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {62, 63, 258_047, 258_048})
  void keepsEachLengthOfTheVertexCount(int order) throws IOException {
    Graph graph = graph(order, false, 3, order - 1);
    assertThat(Texts.read("-", Texts.write("sparse6", graph)).graph()).isEqualTo(graph);
  }

  @Test
  void batchesHoldLinesThatStandAloneAndKnowTheirPlace() throws IOException {
    String text = ">>sparse6<<:Bd\r\n\r\n;b\r\n" + "Bw\r\n".repeat(30_000) + "B\r\n";
    List<GraphBatch> batches = new ArrayList<>();
    InputStream in = new ByteArrayInputStream(text.getBytes(UTF_8));
    try (GraphInput input = GraphFiles.open(in, "a.s6", Texts.PLAIN)) {
      for (Optional<GraphBatch> next = input.nextBatch();
          next.isPresent();
          next = input.nextBatch()) {
        batches.add(next.get());
      }
    }
    GraphBatch first = batches.get(0);
    GraphBatch last = Iterables.getLast(batches);
    assertThat(batches.stream().mapToInt(GraphBatch::size).sum()).isEqualTo(30_003);
    assertThat(first.line(0).orElseThrow()).asString(UTF_8).isEqualTo(":Bd");
    assertThat(Texts.read("-", new String(first.line(1).orElseThrow(), UTF_8) + "\n").graph())
        .isEqualTo(first.graph(1))
        .isEqualTo(graph(3, false, 1, 2));
    assertThatThrownBy(() -> last.graph(last.size() - 1)).hasMessageStartingWith("a.s6:30004: ");
  }
}
