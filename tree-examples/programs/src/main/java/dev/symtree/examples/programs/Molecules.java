package dev.symtree.examples.programs;

import com.google.common.graph.ImmutableValueGraph;
import com.google.common.graph.ValueGraph;
import com.google.common.graph.ValueGraphBuilder;
import dev.symtree.graph.CanonicalKey;
import dev.symtree.graph.objects.ObjectGraph;
import java.util.Map;

/** Looks a molecule up by its structure, with elements as colours and bond orders as labels. */
public final class Molecules {
  private record Atom(int id, String element) {}

  private Molecules() {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    String stored = keyOf(chain("C", 1, "C", 2, "O")).toString();
    Map<CanonicalKey, String> names = Map.of(CanonicalKey.parse(stored), "acetaldehyde");

    System.out.println(names.get(keyOf(chain("O", 2, "C", 1, "C")))); // acetaldehyde
    System.out.println(names.containsKey(keyOf(chain("C", 2, "C", 1, "O")))); // false
  }

  private static CanonicalKey keyOf(ValueGraph<Atom, Integer> bonds) {
    return ObjectGraph.from(bonds).withColors(Atom::element).canonicalKey(2);
  }

  private static ValueGraph<Atom, Integer> chain(
      String left, int leftBond, String middle, int rightBond, String right) {
    ImmutableValueGraph.Builder<Atom, Integer> bonds = ValueGraphBuilder.undirected().immutable();
    bonds.putEdgeValue(new Atom(1, left), new Atom(2, middle), leftBond);
    bonds.putEdgeValue(new Atom(2, middle), new Atom(3, right), rightBond);
    return bonds.build();
  }
}
