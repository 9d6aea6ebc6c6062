package dev.symtree.graph.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TuTest {
  private static final Map<String, String> FILES =
      new TreeMap<>(
          Map.of(
              "A", "4, 5\n1, 2\n2, 1\n2, 3\n3, 2\n",
              "graph_indicator", "1\n1\n1\n2\n2\n3\n",
              "node_labels", "0\n1\n0\n2\n2\n7\n",
              "edge_labels", "9\n5\n5\n6\n6\n"));
  private static final String GRAPHS = "1=0 2=1 3=0 | 1-2:5 2-3:6 / 4=2 5=2 | 4>5:9 / 6=7 |";

  @TempDir private Path folder;

  @BeforeEach
  void writeCollection() throws IOException {
    for (String kind : FILES.keySet()) {
      Files.writeString(file(kind), FILES.get(kind));
    }
  }

  private Path file(String kind) {
    return folder.resolve("SET_" + kind + ".txt");
  }

  private String read(ReadOptions options) throws IOException {
    try (GraphInput input = GraphFiles.open(file("A"), options)) {
      return new Texts.Read("", input.readAll(), List.of()).shape();
    }
  }

  @Test
  void readsTheGraphsWithTheirLabels() throws IOException {
    assertThat(read(Texts.PLAIN)).isEqualTo(GRAPHS);
  }

  @Test
  void decodesEachFileByItself() throws IOException {
    Files.delete(file("node_labels"));
    byte[] labels = FILES.get("node_labels").replace("\n", "\r\n").getBytes(UTF_16);
    Files.write(folder.resolve("SET_node_labels.txt.gz"), Texts.gzip(labels));
    assertThat(read(Texts.PLAIN)).isEqualTo(GRAPHS);
  }

  @Test
  void namesTheFileThatIsCutOrPastALimit() throws IOException {
    assertThatThrownBy(() -> read(Texts.PLAIN.withMaxVertices(2)))
        .hasMessageFindingMatch("indicator.txt:3: .*--max-vertices");
    Files.writeString(file("edge_labels"), "9\n5\n");
    assertThatThrownBy(() -> read(Texts.PLAIN))
        .hasMessageContaining("edge_labels.txt:2: the labels end");
  }

  @Test
  void aMereStreamReachesNoOtherFile() throws IOException {
    assertThat(Texts.read(file("A").toString(), FILES.get("A")).format()).isEqualTo("csv");
  }

  @Test
  void mutationsEndInGraphsOrALocatedError() throws IOException {
    Random random = new Random(1);
    int errors = 0;
    int rounds = Integer.getInteger("fuzz.rounds", 600) / 4;
    for (int round = 0; round < rounds; round++) {
      for (String kind : FILES.keySet()) {
        Files.write(file(kind), FuzzTest.mutate(FILES.get(kind), random).getBytes(ISO_8859_1));
        try {
          read(Texts.PLAIN);
        } catch (GraphFormatException e) {
          assertThat(e).hasMessageContaining(".txt:" + e.line() + ": ");
          errors++;
        }
        Files.writeString(file(kind), FILES.get(kind));
      }
    }
    assertThat(errors).isBetween(1, 4 * rounds - 1);
  }
}
