package dev.symtree.graph.reduce;

import dev.symtree.graph.base.IntList;
import dev.symtree.graph.base.Ints;
import dev.symtree.graph.base.Structure;
import dev.symtree.graph.engine.Equitable;
import java.util.Arrays;

/**
 * Removes pendant trees and isolated vertices, a whole cell at a time. An equitable colour already
 * tells what hangs from a vertex, so no colour has to change.
 */
final class Pendants {
  private final Piece piece;
  private final Structure graph;
  private final Equitable cells;
  private final Blocks blocks;
  private final boolean[] gone;

  /** For each cell, the degree of its vertices among those that are left. */
  private final int[] degree;

  private final IntList equals = new IntList();

  private Pendants(Piece piece, Equitable cells, Blocks blocks) {
    this.piece = piece;
    this.graph = piece.graph;
    this.cells = cells;
    this.blocks = blocks;
    gone = new boolean[graph.size];
    degree = new int[graph.size];
  }

  /** Returns the rest of the piece, and adds a block for each isolated cell to {@code settled}. */
  static Piece remove(Piece piece, Equitable cells, Blocks blocks, IntList settled) {
    for (int cell = 0; cell < piece.graph.size; cell += cells.cellSize[cell]) {
      if (piece.graph.degree(cells.vertexAt[cell]) <= 1) {
        return new Pendants(piece, cells, blocks).remove(settled);
      }
    }
    return piece;
  }

  private Piece remove(IntList settled) {
    IntList queue = new IntList(cells.cellCount);
    for (int cell = 0; cell < graph.size; cell += cells.cellSize[cell]) {
      degree[cell] = graph.degree(cells.vertexAt[cell]);
      if (degree[cell] <= 1) {
        queue.add(cell);
      }
    }
    for (int head = 0; head < queue.size(); head++) {
      int cell = queue.get(head);
      if (gone[cells.vertexAt[cell]]) {
        continue;
      } else if (degree[cell] == 0) {
        settled.add(mergeIsolated(cell));
        continue;
      }
      int parentCell = graph.colors[onlyNeighbor(cells.vertexAt[cell])];
      if (parentCell != cell) {
        hang(cell, parentCell);
        if (degree[parentCell] <= 1) {
          queue.add(parentCell);
        }
      }
    }
    return piece.without(gone, graph.colors, true);
  }

  private int mergeIsolated(int cell) {
    if (cells.cellSize[cell] == 1) {
      gone[cells.vertexAt[cell]] = true;
      return piece.blockOf[cells.vertexAt[cell]];
    }
    equals.clear();
    for (int position = cell; position < cell + cells.cellSize[cell]; position++) {
      equals.add(piece.blockOf[cells.vertexAt[position]]);
      gone[cells.vertexAt[position]] = true;
    }
    return blocks.mergeEquals(equals);
  }

  /**
   * Appends the vertices of a cell to their parents. Sorting spares a scan of the parents' rows.
   */
  private void hang(int cell, int parentCell) {
    long[] byParent = new long[cells.cellSize[cell]];
    for (int i = 0; i < byParent.length; i++) {
      int vertex = cells.vertexAt[cell + i];
      byParent[i] = Ints.pair(onlyNeighbor(vertex), vertex);
      gone[vertex] = true;
    }
    int children = byParent.length / cells.cellSize[parentCell];
    if (children > 1) {
      Arrays.sort(byParent);
    }
    for (int first = 0; first < byParent.length; first += children) {
      equals.clear();
      for (int i = first; i < first + children; i++) {
        equals.add(piece.blockOf[(int) byParent[i]]);
      }
      blocks.append(piece.blockOf[(int) (byParent[first] >> 32)], blocks.mergeEquals(equals));
    }
    degree[parentCell] -= children;
  }

  private int onlyNeighbor(int vertex) {
    int slot = graph.offsets[vertex];
    while (gone[graph.targets[slot]]) {
      slot++;
    }
    return graph.targets[slot];
  }
}
