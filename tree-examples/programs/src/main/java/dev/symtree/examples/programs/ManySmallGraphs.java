package dev.symtree.examples.programs;

import dev.symtree.graph.CanonicalKey;
import dev.symtree.graph.Canonizer;
import dev.symtree.graph.Graph;
import dev.symtree.graph.GraphOptions;
import java.util.HashSet;
import java.util.Set;

/** Counts the graphs on five vertices up to isomorphism, with one canonizer for all 1,024. */
public final class ManySmallGraphs {
  private ManySmallGraphs() {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    Canonizer canonizer = Canonizer.of(GraphOptions.defaults().withForm(2));
    Set<CanonicalKey> classes = new HashSet<>();
    for (long edges = 0; edges < 1024; edges++) {
      // Row v takes v of the ten bits: its edges to the vertices before it.
      long[] rows = {0, edges & 1, (edges >> 1) & 3, (edges >> 3) & 7, edges >> 6};
      classes.add(canonizer.key(Graph.ofBitRows(rows, /* directed= */ false)));
    }
    System.out.println(classes.size()); // 34
  }
}
