package example;

import dev.symtree.core.Verdict;
import dev.symtree.graph.Graph;
import dev.symtree.graph.Graphs;
import dev.symtree.graph.io.GraphFiles;
import java.io.IOException;
import java.nio.file.Path;

/** Asks each of the three questions about a graph file. */
public final class Shapes {
  private Shapes() {}

  public static void main(String[] args) throws IOException {
    System.out.print(compareWithSquare(Path.of(args[0])));
  }

  static String compareWithSquare(Path file) throws IOException {
    Graph square = Graph.builder(4).addEdge(0, 1).addEdge(1, 2).addEdge(2, 3).addEdge(3, 0).build();
    Graph graph = GraphFiles.read(file);
    Verdict verdict = Graphs.isomorphism(square, graph).verdict();
    boolean sameKey = Graphs.canonicalForm(square).key().equals(Graphs.canonicalForm(graph).key());
    return verdict + " " + sameKey + " " + Graphs.automorphisms(graph).group().order();
  }
}
