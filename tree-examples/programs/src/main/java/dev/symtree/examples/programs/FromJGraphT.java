package dev.symtree.examples.programs;

import dev.symtree.graph.objects.JGraphTGraphs;
import org.jgrapht.generate.NamedGraphGenerator;

/** Counts the automorphisms of a JGraphT graph. */
public final class FromJGraphT {
  private FromJGraphT() {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    var petersen = NamedGraphGenerator.petersenGraph();
    System.out.println(JGraphTGraphs.from(petersen).automorphisms().order()); // 120
  }
}
