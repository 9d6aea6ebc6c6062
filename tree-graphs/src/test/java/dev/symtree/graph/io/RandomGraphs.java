package dev.symtree.graph.io;

import dev.symtree.graph.Graph;
import dev.symtree.graph.GraphBuilder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** Small graphs with every mix of features, and with text that is hard to write. */
final class RandomGraphs {
  private static final List<String> NUMBERS = List.of("1", "2", "17");
  private static final List<String> TEXTS =
      List.of(
          "a",
          "Zürich",
          "東京😀",
          "two words",
          " padded ",
          "a,b;c",
          "tab\there",
          "line\nbreak",
          "say \"hi\"",
          "#hash",
          "%",
          "=1+1",
          "'=x",
          "-",
          "-5",
          "007",
          "12",
          "<b>&amp;",
          "back\\slash",
          "node",
          "TR",
          "{}",
          "Source",
          "Target",
          "]",
          "\u00a0x");

  private RandomGraphs() {}

  /** Returns a graph that a format has some chance to hold. */
  static Graph nextFor(String format, Random random) {
    return format.equals("cnf") && random.nextBoolean() ? formula(random) : next(random);
  }

  /** Literals beside their negations, and then clauses. */
  static Graph formula(Random random) {
    int literals = 2 * (1 + random.nextInt(6));
    GraphBuilder graph = Graph.builder(literals);
    for (int literal = 0; literal < literals; literal += 2) {
      graph.addEdge(literal, literal + 1).color(literal, "1").color(literal + 1, "1");
    }
    for (int left = random.nextInt(6); left > 0; left--) {
      int clause = graph.addVertex();
      graph.color(clause, "2");
      random.ints(3, 0, literals).distinct().forEach(literal -> graph.addEdge(literal, clause));
    }
    return graph.build();
  }

  static Graph next(Random random) {
    int order = random.nextInt(10) == 0 ? 60 + random.nextInt(10) : random.nextInt(9);
    GraphBuilder graph = Graph.builder(order).directed(random.nextInt(3) == 0);
    boolean loops = random.nextInt(3) == 0;
    boolean parallel = random.nextInt(4) == 0;
    List<String> labels = values(random);
    List<String> colors = values(random);
    Set<List<Integer>> taken = new HashSet<>();
    for (int left = random.nextInt(1 + 3 * order); left > 0; left--) {
      int from = random.nextInt(order);
      int to = random.nextInt(order);
      boolean fresh = taken.add(List.of(Math.min(from, to), Math.max(from, to)));
      if ((loops || from != to) && (parallel || fresh)) {
        graph.addEdge(from, to, labels.get(random.nextInt(labels.size())));
      }
    }
    for (int vertex = 0; vertex < order; vertex++) {
      graph.color(vertex, colors.get(random.nextInt(colors.size())));
    }
    List<String> names = new ArrayList<>(TEXTS);
    Collections.shuffle(names, random);
    return order <= names.size() && random.nextInt(3) == 0
        ? graph.names(names.subList(0, order)).build()
        : graph.numberedFrom(random.nextInt(2)).build();
  }

  private static List<String> values(Random random) {
    return switch (random.nextInt(8)) {
      case 0 -> NUMBERS;
      case 1 -> Stream.concat(Stream.of("", "", ""), TEXTS.stream()).toList();
      default -> List.of("");
    };
  }
}
