package dev.symtree.examples.programs;

import dev.symtree.core.SearchOptions;
import dev.symtree.graph.Graph;
import dev.symtree.graph.GraphIsomorphism;
import dev.symtree.graph.Graphs;
import dev.symtree.graph.family.GraphFamilies;

/** Asks for a proof on numbered graphs, within a budget that is too small. */
public final class Budgets {
  private Budgets() {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    Graph first = GraphFamilies.generate("multipede:size=60");
    Graph second = GraphFamilies.generate("multipede:size=60,partner");
    SearchOptions plainTree = SearchOptions.defaults().withReductions(false);
    SearchOptions options = plainTree.withExact(true).withMaxNodes(100);

    GraphIsomorphism result = Graphs.isomorphism(first, second, options);
    System.out.println(result.verdict()); // UNDECIDED
    System.out.println(result.limit().orElseThrow()); // NODES
  }
}
