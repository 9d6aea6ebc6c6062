package dev.symtree.graph.engine;

import dev.symtree.core.LongIntMap;
import dev.symtree.graph.base.IntList;
import dev.symtree.graph.base.Ints;
import dev.symtree.graph.base.Structure;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Extends a partial map to the <em>open</em> vertices: those that must move, but have no image yet.
 * It takes them out of the graph twice, as sources and as targets, and walks down both small graphs
 * side by side without turning back. So an automorphism that carries some of a graph's many
 * symmetric parts along costs those parts, and not a path through all the others.
 */
final class OpenVertexPairing {
  /** So many vertices of a cell are tried as the image of one. */
  private static final int MAX_TRIES = 8;

  private final Structure graph;
  private final PartialMap map;
  private final Runnable budgetCheck;

  /** For each open vertex its place in their list, plus one. */
  private final int[] placeOf;

  /** What the latest hash of neighbours gains if each is replaced by its image. */
  private long changeByImages;

  OpenVertexPairing(Structure graph, PartialMap map, Runnable budgetCheck) {
    this.graph = graph;
    this.map = map;
    this.budgetCheck = budgetCheck;
    placeOf = new int[graph.size];
  }

  /**
   * Pairs the open vertices among themselves, or returns false. The result is still to be checked.
   *
   * @param sourceCells for each open vertex, the cell that its image must have among {@code
   *     targetCells}
   */
  boolean extend(int[] open, int[] sourceCells, int[] targetCells) {
    for (int place = 0; place < open.length; place++) {
      placeOf[open[place]] = place + 1;
    }
    int[] images = imagesOf(open, sourceCells, targetCells);
    for (int place = 0; place < open.length; place++) {
      placeOf[open[place]] = 0;
      if (images != null) {
        map.pair(open[place], open[images[place]]);
      }
    }
    return images != null;
  }

  private int @Nullable [] imagesOf(int[] open, int[] sourceCells, int[] targetCells) {
    LongIntMap colorOf = new LongIntMap();
    int[] sourceColors = new int[open.length];
    int[] surplus = new int[open.length];
    long[] targetKeys = new long[open.length];
    for (int place = 0; place < open.length; place++) {
      long around = hashOfSettledNeighbors(open[place]);
      long key = around + changeByImages + Ints.mix(~(long) sourceCells[place]);
      targetKeys[place] = around + Ints.mix(~(long) targetCells[place]);
      colorOf.putIfAbsent(key, colorOf.size());
      sourceColors[place] = colorOf.get(key);
      surplus[sourceColors[place]]++;
    }
    int[] targetColors = new int[open.length];
    for (int place = 0; place < open.length; place++) {
      int color = colorOf.get(targetKeys[place]);
      if (color == LongIntMap.ABSENT || --surplus[color] < 0) {
        return null;
      }
      targetColors[place] = color;
    }
    if (colorOf.size() == open.length) {
      return Ints.gather(Ints.inverse(targetColors), sourceColors);
    }
    Structure sources = among(open, sourceColors);
    Structure targets =
        new Structure(sources.offsets, sources.targets, sources.types, targetColors, false);
    return walkDown(new Side(sources), new Side(targets));
  }

  /** Also sets {@link #changeByImages}. */
  private long hashOfSettledNeighbors(int vertex) {
    int[] targets = graph.targets;
    long hash = 0;
    changeByImages = 0;
    for (int slot = graph.offsets[vertex], end = graph.offsets[vertex + 1]; slot < end; slot++) {
      int neighbor = targets[slot];
      if (placeOf[neighbor] == 0) {
        long own = hashOfArc(neighbor, graph.type(slot));
        hash += own;
        if (map.image[neighbor] != neighbor) {
          changeByImages += hashOfArc(map.image[neighbor], graph.type(slot)) - own;
        }
      }
    }
    return hash;
  }

  private static long hashOfArc(int target, int type) {
    long scattered = (target + ((long) type << 32)) * 0x9E3779B97F4A7C15L;
    return scattered * (scattered >>> 29);
  }

  /** The graph on the open vertices alone. */
  private Structure among(int[] open, int[] colors) {
    int[] offsets = new int[open.length + 1];
    IntList targets = new IntList();
    IntList types = new IntList();
    for (int place = 0; place < open.length; place++) {
      for (int slot = graph.offsets[open[place]]; slot < graph.offsets[open[place] + 1]; slot++) {
        if (placeOf[graph.targets[slot]] > 0) {
          targets.add(placeOf[graph.targets[slot]] - 1);
          if (graph.types != null) {
            types.add(graph.types[slot]);
          }
        }
      }
      offsets[place + 1] = targets.size();
    }
    return new Structure(
        offsets, targets.toArray(), graph.types == null ? null : types.toArray(), colors, false);
  }

  private static int @Nullable [] walkDown(Side sources, Side targets) {
    Partition guide = sources.partition;
    boolean alike = sources.looksLike(targets);
    while (alike && !guide.isDiscrete()) {
      int cell = guide.youngestOpenCell();
      int cellsBefore = guide.cellCount;
      int tries = Math.min(guide.cellSize[cell], MAX_TRIES);
      int[] candidates = Arrays.copyOfRange(targets.partition.vertexAt, cell, cell + tries);
      sources.individualize(guide.vertexAt[cell]);
      alike = false;
      for (int i = 0; i < tries && !alike && targets.isOpen(candidates[i], cellsBefore); i++) {
        targets.individualize(candidates[i]);
        alike = sources.looksLike(targets);
      }
    }
    return alike ? Ints.align(guide.vertexAt, targets.partition.vertexAt) : null;
  }

  /** One of the two small graphs, with its cells. */
  private final class Side {
    final Partition partition;
    final Refiner refiner;

    Side(Structure small) {
      partition = new Partition(small.colors);
      refiner =
          new Refiner(
              small,
              null,
              partition,
              /* workOfACut= */ 0,
              new RefinerMemory(small.size),
              budgetCheck);
      refiner.refineByAllCells();
      partition.startTrail();
    }

    /** Goes back to so many cells, and tells whether a vertex then shares its cell. */
    boolean isOpen(int vertex, int cellCount) {
      partition.undoTo(cellCount);
      return partition.cellSize[partition.cellOf[vertex]] > 1;
    }

    void individualize(int vertex) {
      refiner.individualize(vertex, 0);
      refiner.refine(Long.MAX_VALUE);
    }

    boolean looksLike(Side other) {
      return partition.cellCount == other.partition.cellCount
          && refiner.trace() == other.refiner.trace();
    }
  }
}
