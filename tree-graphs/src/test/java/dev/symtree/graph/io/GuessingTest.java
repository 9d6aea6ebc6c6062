package dev.symtree.graph.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symtree.graph.Graph;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A list of plain edges must never be taken for something else without a word. */
class GuessingTest {
  @Test
  void shuffledEdgesAreReadRightOrWithAMessageThatNamesAnOption() throws IOException {
    Random random = new Random(3);
    int unsure = 0;
    int rounds = 3000;
    for (int round = 0; round < rounds; round++) {
      int order = 3 + random.nextInt(14);
      int first = random.nextInt(2);
      String prefix = random.nextInt(4) == 0 ? "v" : "";
      String delimiter = List.of(" ", "\t", ",", ";").get(random.nextInt(4));
      boolean weights = random.nextInt(4) == 0;
      List<String> rows = new ArrayList<>();
      for (int to = 1; to < order; to++) {
        int parent = random.nextInt(to);
        for (int from = 0; from < to; from++) {
          if (from == parent || random.nextInt(2 * order) == 0) {
            List<String> ends = Arrays.asList(prefix + (from + first), prefix + (to + first));
            Collections.shuffle(ends, random);
            rows.add(String.join(delimiter, ends) + (weights ? delimiter + random.nextInt(3) : ""));
          }
        }
      }
      Collections.shuffle(rows, random);
      String text = String.join("\n", rows) + "\n";
      try {
        Texts.Read read = Texts.read("a.txt", text);
        if (read.graph().vertexCount() != order || read.graph().edgeCount() != rows.size()) {
          assertThat(read.warnings()).as(text).anyMatch(warning -> warning.contains("--header no"));
          unsure++;
        }
      } catch (GraphFormatException e) {
        assertThat(e).as(text).hasMessageFindingMatch("--header|--format");
        unsure++;
      }
    }
    assertThat(unsure).isLessThan(rounds / 50);
  }

  @Test
  void theOrderOfRowsNeverSilentlyChangesTheGraph() throws IOException {
    List<String> pairs =
        List.of(
            "a1 a2",
            "to from",
            "0 1",
            "source target",
            "node1 node2",
            "u v",
            "x y",
            "1 2",
            "3 2",
            "4 6",
            "2 0",
            "a2 b",
            "from x",
            "BRCA1 BRCA2",
            "head tail",
            "ann bob",
            "bob 1");
    Random random = new Random(6);
    int rounds = 1500;
    int right = 0;
    for (int round = 0; round < rounds; round++) {
      List<String> rows = new ArrayList<>(pairs);
      Collections.shuffle(rows, random);
      rows = rows.subList(0, 2 + random.nextInt(6));
      String delimiter = List.of(" ", "\t", ",", ";").get(random.nextInt(4));
      String text = (String.join("\n", rows) + "\n").replace(" ", delimiter);
      String truth =
          Texts.read("-", text, Texts.PLAIN.withFormat("edgelist").withHeader(false)).shape();
      assertThat(truth.substring(truth.indexOf('|')).split(" ")).hasSize(1 + rows.size());
      try {
        Texts.Read read = Texts.read("a.txt", text);
        if (read.shape().equals(truth)) {
          right++;
        } else if (!text.matches("(source.target|node1.node2|head.tail)\n[^a-z]+")
            || delimiter.equals(" ")) {
          // Known names above numbers are twice the evidence, and the commonest table of all.
          assertThat(read.warnings()).as(text).anyMatch(warning -> warning.contains("--header no"));
        }
      } catch (GraphFormatException e) {
        assertThat(e).as(text).hasMessageContaining("--header");
        assertThat(Texts.read("a.txt", text, Texts.PLAIN.withHeader(false)).shape())
            .isEqualTo(truth);
      }
    }
    assertThat(right).isGreaterThan(rounds / 10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " 5 6"})
  void aLongListBelowACountLineIsNoMetis(String moreColumns) throws IOException {
    Random random = new Random(4);
    StringBuilder text = new StringBuilder("1000000 9001\n5000 5000" + moreColumns + "\n");
    for (int edge = 0; edge < 9000; edge++) {
      text.append(1000 + edge).append(' ').append(20_000 + random.nextInt(900_000));
      text.append(moreColumns).append('\n');
    }
    Texts.Read read = Texts.read("-", text.toString());
    assertThat(read.format()).isEqualTo("edgelist");
    assertThat(read.graph().vertexCount()).isEqualTo(1_000_000);
  }

  @Test
  void eachOfManyNamesIsOneVertexHoweverItIsSpelled() throws IOException {
    int order = 20_000;
    StringBuilder text = new StringBuilder("from,to\n");
    for (int vertex = 0; vertex < order; vertex++) {
      String quote = vertex % 7 == 0 ? "\"" : "";
      String accent = vertex % 5 == 0 ? "e\u0301" : "é";
      text.append(quote + accent + vertex + quote + ",é" + (vertex + 1) % order + "\n");
    }
    Graph cycle = Texts.read("a.csv", text.toString()).graph();
    assertThat(cycle.vertexCount()).isEqualTo(order);
    for (int vertex = 0; vertex < order; vertex++) {
      assertThat(cycle.name(vertex)).isEqualTo("é" + vertex);
      assertThat(cycle.degree(vertex)).isEqualTo(2);
    }
  }

  @Test
  void aLongTreeHasACountLineUnlessItsRowsCountDown() throws IOException {
    List<String> rows = new ArrayList<>();
    for (int vertex = 199; vertex > 0; vertex--) {
      rows.add(vertex + " " + (vertex - 1) + "\n");
    }
    assertThatThrownBy(() -> Texts.read("a.txt", "200 199\n" + String.join("", rows)))
        .hasMessageContaining("--header");
    Collections.shuffle(rows, new Random(5));
    assertThat(Texts.read("a.txt", "200 199\n" + String.join("", rows)).graph().vertexCount())
        .isEqualTo(200);
  }
}
