package dev.symtree.graph.reduce;

import dev.symtree.graph.base.IntList;
import dev.symtree.graph.base.Ints;
import dev.symtree.graph.base.Structure;
import dev.symtree.graph.engine.Equitable;
import dev.symtree.graph.form.Rules;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * One graph taken apart: blocks whose place is settled, and components that are left to solve.
 *
 * <p>Each round refines the colours, complements dense joins, and removes pendant trees and twins.
 * Isomorphic graphs go through the same steps with the same colours. The converse does not hold,
 * because merged colours forget what they stood for. {@link #meaning} remembers it.
 */
final class Reduction {

  /** The components, in classes that refinement cannot tell apart, in an invariant order. */
  final List<List<Piece>> classes = new ArrayList<>();

  /** Whether the components are to be searched as they are, rather than reduced again. */
  final boolean piecesAreCores;

  /** Whether the one component is the graph itself, with finer colours and perhaps renumbered. */
  boolean isMereCopy;

  final Blocks blocks;
  private final IntList settled;

  private final Rules.Reductions rules;
  private final boolean withMeaning;

  /**
   * If asked for, a hash of all that the colours and the settled blocks stand for. Where it is
   * equal, isomorphisms between the components make one between the graphs.
   */
  long meaning;

  Reduction(
      Structure graph,
      int depth,
      Rules.Reductions rules,
      boolean withMeaning,
      Workspace workspace,
      Runnable budgetCheck) {
    this.rules = rules;
    this.withMeaning = withMeaning;
    blocks = new Blocks(graph.size);
    settled = new IntList();
    List<Piece> components = shrink(Piece.of(graph), workspace, budgetCheck);
    piecesAreCores = components.size() == 1 || depth >= rules.depth();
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
  private List<Piece> shrink(Piece whole, Workspace workspace, Runnable budgetCheck) {
    Piece rest = whole;
    for (int round = 0; ; round++) {
      Equitable cells = workspace.refine(rest.graph, budgetCheck);
      if (withMeaning) {
        meaning = Ints.mix(meaning + hashOfQuotient(cells, rest.graph.colors));
      }
      if (cells.discrete) {
        for (int vertex : cells.vertexAt) {
          settled.add(rest.blockOf[vertex]);
        }
        return List.of();
      } else if (round == rules.rounds()) {
        return rest.with(cells.graph).components();
      }
      Piece simplified = rest.with(Joins.simplify(cells));
      Piece peeled = Pendants.remove(simplified, cells, blocks, settled);
      budgetCheck.run();
      if (peeled.graph.size == 0) {
        return List.of();
      }
      Twins twins = new Twins(peeled.graph);
      if (!twins.find()) {
        List<Piece> components = peeled.components();
        isMereCopy = round == 0 && peeled.graph == cells.graph && components.size() == 1;
        return components;
      }
      rest = twins.merged(peeled, blocks);
      meaning += twins.meaning;
    }
  }

  /** Hashes each cell's size and earlier colour, and the arcs from one of its vertices. */
  private static long hashOfQuotient(Equitable cells, int[] earlierColors) {
    Structure graph = cells.graph;
    long hash = 0;
    for (int cell = 0; cell < graph.size; cell += cells.cellSize[cell]) {
      int vertex = cells.vertexAt[cell];
      hash = Ints.mix(hash + Ints.pair(cells.cellSize[cell], earlierColors[vertex]));
      for (int slot = graph.offsets[vertex]; slot < graph.offsets[vertex + 1]; slot++) {
        hash += Ints.mix(Ints.pair(graph.type(slot), graph.colors[graph.targets[slot]]));
      }
    }
    return hash;
  }
}
