package dev.symtree.examples.programs;

import dev.symtree.graph.objects.ObjectGraph;

/** The three jobs on vertex objects. */
public final class QuickStart {
  private QuickStart() {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    ObjectGraph<String> letters =
        ObjectGraph.<String>builder().addEdge("a", "b").addEdge("b", "c").build();
    ObjectGraph<Integer> numbers =
        ObjectGraph.<Integer>builder().addEdge(1, 3).addEdge(2, 3).build();

    System.out.println(letters.isomorphismTo(numbers).verdict()); // ISOMORPHIC
    System.out.println(letters.isomorphismTo(numbers).mapping().orElseThrow().get("b")); // 3
    System.out.println(letters.automorphisms().order()); // 2
    System.out.println(letters.automorphisms().orbits()); // [[a, c], [b]]
    System.out.println(letters.canonicalKey(2).equals(numbers.canonicalKey(2))); // true
  }
}
