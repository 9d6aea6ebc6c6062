package dev.symtree.graph.correctness;

import static dev.symtree.graph.correctness.Checks.ONE_THREAD;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symtree.core.SearchOptions;
import dev.symtree.graph.Graph;
import dev.symtree.graph.correctness.SymmetricGraphs.Pair;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Group orders, verdicts and equality of canonical forms against the program {@code bliss}. */
@EnabledIfSystemProperty(named = "symtree.peers", matches = "true")
class BlissTest {
  private static final Pattern ORDER = Pattern.compile("\\|Aut\\|:\\s+(\\d+)\\n");

  private record Answer(BigInteger order, List<String> form) {}

  @TempDir private Path folder;

  /** One numbering of colours and of bundles of edges for all graphs. */
  private final Map<String, Integer> colorNumbers = new HashMap<>();

  @Test
  void agreesOnTwoThousandGraphs() {
    Seeds.forEach(
        1000,
        seed -> {
          Mix mix = seed % 3 == 0 ? Mix.PLAIN : Mix.of(seed);
          Pair pair = SymmetricGraphs.pair(mix, 14 + (int) (seed % 47), seed);
          Answer first = ask(pair.first(), mix);
          Answer second = ask(pair.second(), mix);
          boolean isomorphic = first.form.equals(second.form);
          SearchOptions options =
              ONE_THREAD.withSeed(seed).withExact(seed % 5 == 0).withReductions(seed % 7 > 1);
          Checks.isomorphism(pair.first(), pair.second(), isomorphic, options);
          Checks.forms(pair.first(), pair.second(), isomorphic, options);
          Checks.group(pair.first(), first.order, options);
          Checks.group(pair.second(), second.order, options);
        });
  }

  private Answer ask(Graph graph, Mix mix) {
    try {
      Path input = Files.writeString(folder.resolve("input"), dimacs(graph));
      Path form = folder.resolve("form");
      String kind = mix.directed() ? "-directed" : "-v=1";
      Process bliss =
          new ProcessBuilder("bliss", kind, "-can", "-ocan=" + form, input.toString())
              .redirectErrorStream(true)
              .start();
      String output = new String(bliss.getInputStream().readAllBytes(), US_ASCII);
      assertThat(bliss.onExit().join().exitValue()).as(output).isZero();
      Matcher order = ORDER.matcher(output);
      assertThat(order.find()).as(output).isTrue();
      return new Answer(
          new BigInteger(order.group(1)), Files.readAllLines(form).stream().sorted().toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Loops join the colours, and all but a single plain edge gets a coloured vertex half-way. */
  private String dimacs(Graph graph) {
    BruteForce matrix = new BruteForce(graph);
    StringBuilder colors = new StringBuilder();
    StringBuilder edges = new StringBuilder();
    int vertices = graph.vertexCount();
    for (int from = 0; from < graph.vertexCount(); from++) {
      for (int to = graph.isDirected() ? 0 : from; to < graph.vertexCount(); to++) {
        String entry = matrix.entry(from, to);
        if (from == to) {
          colors.append("n " + (from + 1) + " " + numberOf(entry) + "\n");
        } else if (entry.equals("()")) {
          edges.append("e " + (from + 1) + " " + (to + 1) + "\n");
        } else if (!entry.isEmpty()) {
          vertices++;
          colors.append("n " + vertices + " " + numberOf(entry) + "\n");
          edges.append("e " + (from + 1) + " " + vertices + "\n");
          edges.append("e " + vertices + " " + (to + 1) + "\n");
        }
      }
    }
    return "p edge " + vertices + " " + edges.toString().lines().count() + "\n" + colors + edges;
  }

  private int numberOf(String entry) {
    return colorNumbers.computeIfAbsent(entry, unused -> colorNumbers.size());
  }
}
