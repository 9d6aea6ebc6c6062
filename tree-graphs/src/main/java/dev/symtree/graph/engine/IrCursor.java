package dev.symtree.graph.engine;

import dev.symtree.core.Cursor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One partition that moves through an {@link IrTree}. Descending only individualizes; refinement
 * then runs as far as a question needs, so a node that differs early costs little.
 */
final class IrCursor implements Cursor {
  /** Stage 0 ends after so many arcs; each later stage goes about 1.4 times as far. */
  private static final long FIRST_STAGE_WORK = 64;

  private static final int MAX_STAGE = 100;
  private static final int UNKNOWN = -1;

  /**
   * What is kept for each node from the root to the cursor. Reused, so moving allocates nothing.
   */
  private static final class Frame {
    int individualized;
    int cellsOfParent;
    boolean settled;
    long invariant;
    long[] stages = new long[8];
    int stageCount;
    int target;

    /** The positions of the wide cell that the target stands in for; the end is 0 if none. */
    int wideStart;

    int wideEnd;
    int[] children = {};
    boolean childrenSorted;
  }

  private final RefinedGraph source;
  private final IrTree tree;
  private final Partition partition;
  private final Refiner refiner;
  private final CellSelector selector;
  private final Sorter sorter;
  private final List<Frame> frames = new ArrayList<>();
  private @Nullable Plan plan;
  private long @Nullable [] positionHashes;
  private Frame frame = new Frame();
  private int depth;

  IrCursor(RefinedGraph source, IrTree tree) {
    this.source = source;
    this.tree = tree;
    partition = new Partition(source.root);
    refiner = source.newRefiner(partition);
    selector = new CellSelector(source.graph, partition);
    sorter = new Sorter(source.graph.size);
    frame.settled = true;
    frame.invariant = source.rootInvariant;
    frame.target = UNKNOWN;
    frames.add(frame);
  }

  @Override
  public int degree() {
    return settledPartition().isDiscrete() ? 0 : partition.cellSize[target()];
  }

  @Override
  public void descend(int child) {
    int vertex = children()[Objects.checkIndex(child, degree())];
    Frame parent = frame;
    if (++depth == frames.size()) {
      frames.add(new Frame());
    }
    frame = frames.get(depth);
    frame.individualized = vertex;
    frame.cellsOfParent = partition.cellCount;
    frame.settled = false;
    frame.stageCount = 0;
    frame.target = UNKNOWN;
    frame.childrenSorted = false;
    refiner.individualize(vertex, parent.invariant);
  }

  @Override
  public void ascend() {
    refiner.abandon();
    partition.undoTo(frame.cellsOfParent);
    frame = frames.get(--depth);
  }

  @Override
  public long invariant() {
    refineThrough(MAX_STAGE);
    return frame.invariant;
  }

  @Override
  public long partialInvariant(int stage) {
    refineThrough(stage);
    return stage < frame.stageCount ? frame.stages[stage] : frame.invariant;
  }

  @Override
  public long color() {
    Structure graph = source.graph;
    int[] positionOf = settledPartition().positionOf;
    if (positionHashes == null) {
      positionHashes = new long[graph.size];
    }
    long[] hashes = positionHashes;
    for (int vertex = 0; vertex < graph.size; vertex++) {
      hashes[vertex] = Ints.mix(positionOf[vertex] + 1L);
    }
    long color = source.rootInvariant;
    for (int vertex = 0; vertex < graph.size; vertex++) {
      color += Ints.mix(rowHash(graph, vertex, hashes) + positionOf[vertex]);
    }
    return color;
  }

  @Override
  public boolean hasSameColorAs(Cursor other) {
    if (!(other instanceof IrCursor that) || that.source.graph.size != source.graph.size) {
      return false;
    }
    int[] image = settledPartition().positionOf.clone();
    int[] vertexAt = that.settledPartition().vertexAt;
    for (int vertex = 0; vertex < image.length; vertex++) {
      image[vertex] = vertexAt[image[vertex]];
    }
    return source.graph.mapsOnto(that.source.graph, image);
  }

  int depth() {
    return depth;
  }

  /** The vertex that leads from this level, on the cursor's path, to the next. */
  int vertexBelow(int level) {
    return frames.get(level + 1).individualized;
  }

  /** The number of cells at a level above the cursor. */
  int cellsAt(int level) {
    return frames.get(level + 1).cellsOfParent;
  }

  /** The partition of this node, fully refined. */
  Partition settledPartition() {
    refineThrough(MAX_STAGE);
    return partition;
  }

  /**
   * The target cell in rising order, in the first {@link #degree} places. Undoing scrambles the
   * cell, so only the vertex numbers can give each child a stable index.
   */
  int[] children() {
    if (!frame.childrenSorted) {
      int degree = degree();
      if (frame.children.length < degree) {
        frame.children = new int[degree];
      }
      if (degree > 0) {
        System.arraycopy(partition.vertexAt, target(), frame.children, 0, degree);
        sorter.sort(frame.children, degree);
      }
      frame.childrenSorted = true;
    }
    return frame.children;
  }

  private int target() {
    if (frame.target == UNKNOWN) {
      if (plan == null) {
        plan = tree.plan();
      }
      frame.wideEnd = 0;
      int planned = plan.cellAt(depth, partition);
      if (planned != Plan.NO_CELL) {
        frame.target = planned;
      } else {
        frame.target = plan == Plan.NONE ? selector.select(depth) : narrowTarget();
      }
    }
    return frame.target;
  }

  /** The default rule off a plan, where wide cells are taken in two steps as they are on it. */
  private int narrowTarget() {
    Frame parent = frames.get(Math.max(0, depth - 1));
    if (parent.wideEnd > 0) {
      int fibre = selector.fibre(frame.individualized, parent.wideStart, parent.wideEnd);
      if (fibre != Plan.NO_CELL) {
        return fibre;
      }
    }
    int cell = selector.select(depth);
    int base = selector.baseOfFibres(cell);
    if (base == Plan.NO_CELL) {
      return cell;
    }
    frame.wideStart = cell;
    frame.wideEnd = cell + partition.cellSize[cell];
    return base;
  }

  private void refineThrough(int stage) {
    Frame node = frame;
    while (!node.settled && node.stageCount <= stage) {
      int next = node.stageCount;
      if (refiner.refine(Math.max(FIRST_STAGE_WORK, refiner.work() * 7 / 5))) {
        node.settled = true;
        node.invariant = stageValue();
      } else {
        if (next == node.stages.length) {
          node.stages = Arrays.copyOf(node.stages, 2 * next);
        }
        node.stages[node.stageCount++] = stageValue();
      }
    }
  }

  /**
   * The trace, below the number of cells that are still missing. So the least nodes are those that
   * refine furthest, and a canonical search is not drawn to the many nodes of a plane that stall in
   * a subplane.
   */
  private long stageValue() {
    long hash = Ints.mix(refiner.trace());
    int hashBits = Long.numberOfLeadingZeros(source.graph.size) - 1;
    long missing = (long) source.graph.size - partition.cellCount;
    return (missing << hashBits) | (hash >>> (Long.SIZE - hashBits));
  }

  private static long rowHash(Structure graph, int vertex, long[] hashes) {
    int[] targets = graph.targets;
    int[] types = graph.types;
    long sum = 0;
    for (int slot = graph.offsets[vertex], end = graph.offsets[vertex + 1]; slot < end; slot++) {
      sum += types == null ? hashes[targets[slot]] : Ints.mix(hashes[targets[slot]] + types[slot]);
    }
    return sum;
  }
}
