package dev.symtree.graph.engine;

import dev.symtree.graph.base.IntList;
import dev.symtree.graph.base.Ints;
import dev.symtree.graph.base.Structure;
import dev.symtree.graph.group.Perm;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Reads an automorphism off the cells in which another node differs from a cursor's. The work is
 * proportional to what changed since their paths parted, not to the graph. For two leaves the guess
 * is the only candidate.
 */
final class AutomorphismGuesser {
  /** If more than this share of the vertices is left to pair, going on to a leaf is cheaper. */
  private static final int MAX_SHARE_DIVISOR = 4;

  private final Structure graph;
  private final @Nullable BitMatrix matrix;
  private final Partition to;
  private final PartialMap map;
  private final int[] scratch;
  private final Runnable budgetCheck;
  private @Nullable OpenVertexPairing pairing;

  /** The vertices that change their cell, but that no singleton cell has paired. */
  private final IntList open = new IntList();

  private final boolean[] isOpen;

  /** Vertices of which no two are adjacent; empty until an automorphism moves most. */
  private boolean[] isSpared = {};

  AutomorphismGuesser(RefinedGraph source, Partition to) {
    budgetCheck = source.budgetCheck;
    graph = source.graph;
    matrix = source.matrix;
    this.to = to;
    map = new PartialMap(graph.size);
    scratch = new int[graph.size];
    isOpen = new boolean[graph.size];
  }

  /** A checked automorphism, or null. Both nodes share the trail up to {@code firstCut}. */
  @Nullable Perm guess(Numbering from, int firstCut) {
    if (to.isDiscrete() && firstCut < graph.size / 2) {
      return check(from.vertexAt, to.vertexAt);
    }
    for (int cut = firstCut; cut < to.cellCount; cut++) {
      pairIfSingleton(from, to.createdCell[cut]);
      pairIfSingleton(from, to.cutFrom[cut]);
    }
    map.closeChains();
    boolean complete = to.isDiscrete() || (collectOpen(from, firstCut) && pairOpen(from));
    for (int i = 0; i < open.size(); i++) {
      isOpen[open.get(i)] = false;
    }
    open.clear();
    return map.take(complete && keepsArcs());
  }

  /** The map from one numbering to another, if it is an automorphism. */
  @Nullable Perm check(int[] from, int[] onto) {
    for (int position = 0; position < graph.size; position++) {
      map.pair(from[position], onto[position]);
    }
    return map.take(keepsArcs());
  }

  private void pairIfSingleton(Numbering from, int cell) {
    if (to.cellSize[cell] == 1) {
      map.pair(from.vertexAt[cell], to.vertexAt[cell]);
    }
  }

  /** A vertex that changes its cell is in a new cell on at least one side. */
  private boolean collectOpen(Numbering from, int firstCut) {
    for (int cut = firstCut; cut < to.cellCount; cut++) {
      int cell = to.createdCell[cut];
      for (int position = cell; position < cell + to.cellSize[cell]; position++) {
        addIfOpen(from.vertexAt[position], from);
        addIfOpen(to.vertexAt[position], from);
      }
      if (open.size() > graph.size / MAX_SHARE_DIVISOR) {
        return false;
      }
    }
    return true;
  }

  private void addIfOpen(int vertex, Numbering from) {
    if (!isOpen[vertex] && !map.hasImage(vertex) && cellIn(from, vertex) != to.cellOf[vertex]) {
      isOpen[vertex] = true;
      open.add(vertex);
    }
  }

  private int cellIn(Numbering from, int vertex) {
    return to.cellOf[to.vertexAt[from.positionOf()[vertex]]];
  }

  private boolean pairOpen(Numbering from) {
    if (open.size() == 0) {
      return true;
    } else if (pairing == null) {
      pairing = new OpenVertexPairing(graph, map, budgetCheck);
    }
    int[] vertices = open.toArray();
    int[] cellsBefore = new int[vertices.length];
    for (int i = 0; i < vertices.length; i++) {
      cellsBefore[i] = cellIn(from, vertices[i]);
    }
    return pairing.extend(vertices, cellsBefore, Ints.gather(to.cellOf, vertices));
  }

  /** Rows are symmetric, so those of the moved vertices hold every arc that could break. */
  private boolean keepsArcs() {
    if (map.moved.size() > graph.size / 2) {
      return keepsAllArcs();
    }
    for (int i = 0; i < map.moved.size(); i++) {
      if (!keepsRow(map.moved.get(i))) {
        return false;
      }
    }
    return true;
  }

  /** It is enough to see each edge from one end. In a bipartite graph that spares half the rows. */
  private boolean keepsAllArcs() {
    if (isSpared.length == 0) {
      isSpared = independentSet();
    }
    int[] image = map.image;
    for (int vertex = 0; vertex < graph.size; vertex++) {
      if (isSpared[vertex]
          ? graph.colors[vertex] != graph.colors[image[vertex]]
          : !keepsRow(vertex)) {
        return false;
      }
    }
    return true;
  }

  private boolean keepsRow(int vertex) {
    return matrix != null
        ? matrix.keepsRow(graph, vertex, map.image)
        : graph.mapsRow(vertex, graph, map.image, scratch);
  }

  private boolean[] independentSet() {
    boolean[] members = new boolean[graph.size];
    Arrays.fill(members, true);
    for (int vertex = 0; vertex < graph.size; vertex++) {
      int end = members[vertex] ? graph.offsets[vertex + 1] : 0;
      for (int slot = graph.offsets[vertex]; slot < end; slot++) {
        members[graph.targets[slot]] = false;
      }
    }
    return members;
  }
}
