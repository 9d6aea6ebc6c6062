package dev.symtree.examples.programs;

import dev.symtree.graph.CanonicalForm;
import dev.symtree.graph.CanonicalKey;
import dev.symtree.graph.Graph;
import dev.symtree.graph.GraphOptions;
import dev.symtree.graph.Graphs;

/** Turns the form of a graph into a key and a digest, and restores the key from its text. */
public final class StoredKeys {
  private StoredKeys() {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    Graph path = Graph.builder(3).addEdge(0, 1).addEdge(1, 2).build();
    GraphOptions version2 = GraphOptions.defaults().withForm(2);
    CanonicalForm form = Graphs.canonize(path, version2).form().orElseThrow();
    String stored = form.key().toString();

    System.out.println(CanonicalKey.parse(stored).equals(form.key())); // true
    System.out.println(CanonicalKey.parse(stored).version()); // 2
    System.out.println(form.key().digest().length()); // 64
  }
}
