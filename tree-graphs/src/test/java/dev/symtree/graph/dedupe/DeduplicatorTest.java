package dev.symtree.graph.dedupe;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symtree.core.Limit;
import dev.symtree.core.LimitReachedException;
import dev.symtree.core.SearchOptions;
import dev.symtree.graph.CanonicalKey;
import dev.symtree.graph.Graph;
import dev.symtree.graph.GraphBuilder;
import dev.symtree.graph.Graphs;
import dev.symtree.graph.dedupe.DedupeOptions.Detail;
import dev.symtree.graph.family.GraphFamilies;
import dev.symtree.graph.io.GraphFiles;
import dev.symtree.graph.io.GraphInput;
import dev.symtree.graph.io.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The same classes as a plain map finds, with any threads and any memory. */
class DeduplicatorTest {
  @TempDir private Path folder;
  private final List<GraphClass> found = new ArrayList<>();

  /** A single byte spills each record alone, which takes two levels of merges. */
  @ParameterizedTest
  @CsvSource({
    "FIRST, 1, 10000000",
    "FIRST, 3, 5000",
    "FIRST, 2, 1",
    "SIZE, 3, 10000000",
    "SIZE, 1, 5000",
    "MEMBERS, 3, 10000000",
    "MEMBERS, 3, 5000",
    "MEMBERS, 1, 1"
  })
  void agreesWithAMap(Detail detail, int threads, long memory) throws IOException {
    List<Graph> graphs = randomGraphs(1100);
    Map<CanonicalKey, List<Long>> byKey = new LinkedHashMap<>();
    try (Deduplicator classes = open(options(threads).withDetail(detail).withMemoryBytes(memory))) {
      for (Graph graph : graphs) {
        classes.add(graph);
      }
      classes.finish();
      assertThat(classes.graphCount()).isEqualTo(graphs.size());
    }
    for (int i = 0; i < graphs.size(); i++) {
      CanonicalKey key = Graphs.canonicalForm(graphs.get(i)).key();
      byKey.computeIfAbsent(key, unused -> new ArrayList<>()).add((long) i);
    }
    List<List<Long>> expected = List.copyOf(byKey.values());
    assertThat(found).hasSameSizeAs(expected).hasSizeBetween(200, 900);
    for (int i = 0; i < expected.size(); i++) {
      GraphClass actual = found.get(i);
      Graph first = graphs.get(expected.get(i).get(0).intValue());
      assertThat(actual.first()).isEqualTo(expected.get(i).get(0));
      assertThat(actual.graph()).isEqualTo(first);
      assertThat(actual.graph().name(2)).isEqualTo(first.name(2));
      if (detail != Detail.FIRST) {
        assertThat(actual.size()).isEqualTo(expected.get(i).size());
      }
      if (detail == Detail.MEMBERS) {
        assertThat(actual.members().asList()).isEqualTo(expected.get(i));
      }
    }
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(longs = {600, 10_000_000})
  void allLabelledGraphsOnFiveVerticesFallInto34Classes(long memory) throws IOException {
    StringBuilder lines = new StringBuilder();
    for (int edges = 0; edges < 1024; edges++) {
      lines.append('D').append((char) (63 + edges / 16)).append((char) (63 + edges % 16 * 4));
      lines.append('\n');
    }
    DedupeOptions options = options(3).withDetail(Detail.SIZE).withVerbatimLines(true);
    try (Deduplicator classes = open(options.withMemoryBytes(memory))) {
      assertThat(classes.addAll(graph6(lines.toString().repeat(5)))).isEqualTo(5120);
      classes.finish();
    }
    assertThat(found).hasSize(34);
    assertThat(found.stream().mapToLong(GraphClass::size).sum()).isEqualTo(5120);
    assertThat(found.get(1).line().orElseThrow()).asString(US_ASCII).isEqualTo("D?C");
    assertThat(found.get(1).size()).isEqualTo(50);
    assertThatIllegalStateException().isThrownBy(found.get(1)::members);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aMalformedLineEndsTheRunAfterWhatPrecedesIt(int threads) throws IOException {
    try (Deduplicator classes = open(options(threads))) {
      GraphInput input = graph6("A_\n".repeat(5000) + "Bw\nD?\nA?\n");
      assertThatIOException()
          .isThrownBy(() -> addAndFinish(classes, input))
          .withMessageContaining("test.g6:5002");
      assertThat(classes.graphCount()).isEqualTo(5001);
      assertThatIllegalStateException().isThrownBy(classes::finish);
    }
    assertThat(found).extracting(GraphClass::first).containsExactly(0L, 5000L);
  }

  @Test
  void aGraphPastItsBudgetIsNeitherDroppedNorKept() throws IOException {
    SearchOptions starved = SearchOptions.defaults().withThreads(1).withMaxNodes(3);
    try (Deduplicator classes = open(options(1).withSearch(starved))) {
      classes.add(Graph.builder(1).build());
      assertThatThrownBy(() -> classes.add(GraphFamilies.generate("multipede")))
          .isInstanceOfSatisfying(
              LimitReachedException.class, e -> assertThat(e.limit()).isEqualTo(Limit.NODES));
      assertThat(classes.graphCount()).isOne();
    }
    assertThat(found).hasSize(1);
  }

  @Test
  void anInterruptEndsTheWaitForAHardGraph() throws IOException {
    try (Deduplicator classes = open(options(2))) {
      classes.add(GraphFamilies.generate("multipede:size=400"));
      Thread.currentThread().interrupt();
      assertThatThrownBy(classes::finish).isInstanceOf(LimitReachedException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void aFolderThatCannotTakeTheSpillIsNamed() throws IOException {
    Path missing = folder.resolve("missing");
    try (Deduplicator classes = open(options(1).withMemoryBytes(1).withTemporaryFolder(missing))) {
      assertThatIOException()
          .isThrownBy(() -> addAndFinish(classes, graph6("A_\n")))
          .withMessage("cannot write a temporary file in " + missing + ": no such folder");
    }
  }

  private DedupeOptions options(int threads) {
    return DedupeOptions.defaults()
        .withSearch(SearchOptions.defaults().withThreads(threads))
        .withTemporaryFolder(folder);
  }

  private Deduplicator open(DedupeOptions options) {
    return Deduplicator.open(options, found::add);
  }

  private static void addAndFinish(Deduplicator classes, GraphInput input) throws IOException {
    classes.addAll(input);
    classes.finish();
  }

  private static GraphInput graph6(String text) throws IOException {
    return GraphFiles.open(
        new ByteArrayInputStream(text.getBytes(US_ASCII)), "test.g6", ReadOptions.defaults());
  }

  private static List<Graph> randomGraphs(int count) {
    SplittableRandom random = new SplittableRandom(1);
    List<Graph> graphs = new ArrayList<>();
    while (graphs.size() < count) {
      GraphBuilder graph = Graph.builder(3).directed(random.nextBoolean());
      for (int edges = random.nextInt(4); edges > 0; edges--) {
        graph.addEdge(random.nextInt(3), random.nextInt(3), random.nextInt(4) == 0 ? "\ud800" : "");
      }
      graph.color(random.nextInt(3), random.nextBoolean() ? "grün" : "");
      graphs.add(graph.names(List.of("a", "b", "number " + graphs.size())).build());
    }
    return graphs;
  }
}
