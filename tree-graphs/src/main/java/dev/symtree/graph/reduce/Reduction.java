package dev.symtree.graph.reduce;

import dev.symtree.graph.engine.Equitable;
import dev.symtree.graph.engine.IntList;
import dev.symtree.graph.engine.Structure;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * One graph taken apart: blocks whose place is settled, and components that are left to solve.
 *
 * <p>Each round refines the colours, complements dense joins, and removes pendant trees and twins.
 * Isomorphic graphs go through the same steps with the same colours. The converse does not hold,
 * because merged colours forget what they stood for: a mapping made from two reductions is an
 * isomorphism if there is any, and must be checked.
 */
final class Reduction {
  /** Bounds the time on graphs that yield a few vertices in each round. */
  private static final int MAX_ROUNDS = 32;

  /**
   * Bounds the recursion. A component only splits again after a new complement, which needs it to
   * have lost a third of each cell, so only graphs that outlast the rounds could get this deep.
   */
  private static final int MAX_DEPTH = 64;

  /** The components, in classes that refinement cannot tell apart, in an invariant order. */
  final List<List<Piece>> classes = new ArrayList<>();

  /** Whether the components are to be searched as they are, rather than reduced again. */
  final boolean piecesAreCores;

  final Blocks blocks;
  private final IntList settled = new IntList();

  Reduction(Structure graph, int depth, Runnable budgetCheck) {
    blocks = new Blocks(graph.size);
    List<Piece> components = shrink(Piece.of(graph), budgetCheck);
    piecesAreCores = components.size() == 1 || depth >= MAX_DEPTH;
    Map<Long, List<Piece>> bySignature = new TreeMap<>();
    for (Piece component : components) {
      long signature = component.signature();
      List<Piece> alike = bySignature.get(signature);
      if (alike == null) {
        alike = new ArrayList<>();
        bySignature.put(signature, alike);
      }
      alike.add(component);
    }
    classes.addAll(bySignature.values());
  }

  /** A layout of the graph's vertices that so far holds the settled blocks. */
  Layout newLayout() {
    return new Layout(blocks, settled);
  }

  /** Returns the components of what is left. */
  private List<Piece> shrink(Piece whole, Runnable budgetCheck) {
    Piece rest = whole;
    for (int round = 0; ; round++) {
      Equitable cells = new Equitable(rest.graph, budgetCheck);
      if (cells.discrete) {
        for (int vertex : cells.vertexAt) {
          settled.add(rest.blockOf[vertex]);
        }
        return List.of();
      } else if (round == MAX_ROUNDS) {
        return new Piece(cells.graph, rest.blockOf).components();
      }
      Piece simplified = new Piece(Joins.simplify(cells), rest.blockOf);
      Piece peeled = Pendants.remove(simplified, cells, blocks, settled);
      budgetCheck.run();
      rest = peeled.graph.size == 0 ? peeled : Twins.merge(peeled, blocks);
      if (rest == peeled) {
        return rest.components();
      }
    }
  }
}
