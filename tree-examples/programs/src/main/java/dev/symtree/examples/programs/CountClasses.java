package dev.symtree.examples.programs;

import dev.symtree.graph.Graph;
import dev.symtree.graph.GraphBuilder;
import dev.symtree.graph.dedupe.DedupeOptions;
import dev.symtree.graph.dedupe.Deduplicator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Sorts the 64 tournaments on four players into isomorphism classes. */
public final class CountClasses {
  private CountClasses() {}

  /** Takes no arguments. */
  public static void main(String[] args) throws IOException {
    List<Long> sizes = new ArrayList<>();
    DedupeOptions options = DedupeOptions.defaults().withDetail(DedupeOptions.Detail.SIZE);
    try (Deduplicator classes = Deduplicator.open(options, found -> sizes.add(found.size()))) {
      for (int results = 0; results < 64; results++) {
        classes.add(tournament(results));
      }
      classes.finish();
    }
    System.out.println(sizes); // [24, 8, 24, 8]
  }

  /** Each bit says who won one of the six games. */
  private static Graph tournament(int results) {
    GraphBuilder wins = Graph.builder(4).directed(true);
    for (int player = 0; player < 4; player++) {
      for (int other = 0; other < player; other++) {
        boolean won = (results & (1 << wins.edgeCount())) != 0;
        wins.addEdge(won ? player : other, won ? other : player);
      }
    }
    return wins.build();
  }
}
