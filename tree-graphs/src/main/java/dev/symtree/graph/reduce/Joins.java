package dev.symtree.graph.reduce;

import dev.symtree.graph.base.IntList;
import dev.symtree.graph.base.Structure;
import dev.symtree.graph.engine.Equitable;

/**
 * Complements the arcs between two cells of an equitable colouring where they are in the majority.
 * That keeps all isomorphisms, removes every arc at a singleton cell, and often disconnects a
 * graph.
 */
final class Joins {
  private final Structure graph;
  private final int[] vertexAt;
  private final int[] cellSize;

  /** For each cell, the type that most pairs with the current cell have; 0 for "no arc". */
  private final int[] majority;

  private final int[] votes;
  private final int[] neighbors;
  private final IntList flipped = new IntList();

  private Joins(Equitable cells) {
    graph = cells.graph;
    vertexAt = cells.vertexAt;
    cellSize = cells.cellSize;
    majority = new int[graph.size];
    votes = new int[graph.size];
    neighbors = new int[graph.size];
  }

  /**
   * The graph with the same colours in which "no arc" and the majority type have changed places.
   */
  static Structure simplify(Equitable cells) {
    return mayHaveAMajority(cells) ? new Joins(cells).simplify() : cells.graph;
  }

  private static boolean mayHaveAMajority(Equitable cells) {
    int smallestCell = cells.graph.size;
    int maxDegree = 0;
    for (int cell = 0; cell < cells.graph.size; cell += cells.cellSize[cell]) {
      smallestCell = Math.min(smallestCell, cells.cellSize[cell]);
      maxDegree = Math.max(maxDegree, cells.graph.degree(cells.vertexAt[cell]));
      if (maxDegree > (smallestCell - 1) / 2) {
        return true;
      }
    }
    return false;
  }

  private Structure simplify() {
    int[] offsets = new int[graph.size + 1];
    boolean changed = false;
    for (int cell = 0; cell < graph.size; cell += cellSize[cell]) {
      int degree = cellSize[cell] == 1 ? 0 : findMajorities(cell);
      changed |= degree != graph.degree(vertexAt[cell]);
      for (int position = cell; position < cell + cellSize[cell]; position++) {
        offsets[vertexAt[position] + 1] = degree;
      }
      forgetMajorities();
    }
    if (!changed) {
      return graph;
    }
    for (int vertex = 0; vertex < graph.size; vertex++) {
      offsets[vertex + 1] += offsets[vertex];
    }
    int[] targets = new int[offsets[graph.size]];
    int[] types = graph.types == null ? null : new int[targets.length];
    Structure result = new Structure(offsets, targets, types, graph.colors, true);
    int[] typeAt = new int[graph.size];
    for (int cell = 0; cell < graph.size; cell += cellSize[cell]) {
      if (result.degree(vertexAt[cell]) > 0) {
        findMajorities(cell);
        for (int position = cell; position < cell + cellSize[cell]; position++) {
          writeRow(vertexAt[position], result, typeAt);
        }
        forgetMajorities();
      }
    }
    return result;
  }

  /**
   * Fills {@link #majority} and returns the cell's new degree. Only a strict majority counts, so
   * both cells of a pair come to the same decision.
   */
  private int findMajorities(int cell) {
    int from = graph.offsets[vertexAt[cell]];
    int to = graph.offsets[vertexAt[cell] + 1];
    if (graph.types != null) {
      vote(from, to, graph.types);
    }
    for (int slot = from; slot < to; slot++) {
      int other = graph.colors[graph.targets[slot]];
      neighbors[other]++;
      if (graph.types == null) {
        majority[other] = 1;
      }
      votes[other] += majority[other] == graph.type(slot) ? 1 : 0;
    }
    int degree = to - from;
    for (int slot = from; slot < to; slot++) {
      int other = graph.colors[graph.targets[slot]];
      int pairs = cellSize[other] - (other == cell ? 1 : 0);
      if (votes[other] > pairs / 2) {
        flipped.add(other);
        degree += pairs - neighbors[other] - votes[other];
      } else if (neighbors[other] > 0) {
        majority[other] = 0;
      }
      neighbors[other] = 0;
      votes[other] = 0;
    }
    return degree;
  }

  /** Boyer and Moore's vote: leaves in {@link #majority} the only type that could have one. */
  private void vote(int from, int to, int[] types) {
    for (int slot = from; slot < to; slot++) {
      int other = graph.colors[graph.targets[slot]];
      if (votes[other] == 0) {
        majority[other] = types[slot];
      }
      votes[other] += majority[other] == types[slot] ? 1 : -1;
    }
    for (int slot = from; slot < to; slot++) {
      votes[graph.colors[graph.targets[slot]]] = 0;
    }
  }

  private void forgetMajorities() {
    for (int i = 0; i < flipped.size(); i++) {
      majority[flipped.get(i)] = 0;
    }
    flipped.clear();
  }

  private void writeRow(int vertex, Structure result, int[] typeAt) {
    int next = result.offsets[vertex];
    for (int slot = graph.offsets[vertex]; slot < graph.offsets[vertex + 1]; slot++) {
      int target = graph.targets[slot];
      if (graph.type(slot) != majority[graph.colors[target]]) {
        write(result, next++, target, graph.type(slot));
      }
    }
    if (next == result.offsets[vertex + 1]) {
      return;
    }
    graph.markRow(vertex, typeAt);
    for (int i = 0; i < flipped.size(); i++) {
      int other = flipped.get(i);
      for (int position = other; position < other + cellSize[other]; position++) {
        int target = vertexAt[position];
        if (target != vertex && typeAt[target] == 0) {
          write(result, next++, target, majority[other]);
        }
      }
    }
    graph.clearRow(vertex, typeAt);
  }

  private static void write(Structure result, int slot, int target, int type) {
    result.targets[slot] = target;
    if (result.types != null) {
      result.types[slot] = type;
    }
  }
}
