package dev.symtree.graph.engine;

import static com.google.common.base.Preconditions.checkNotNull;

import com.google.common.primitives.ImmutableIntArray;
import dev.symtree.core.Cursor;
import dev.symtree.graph.base.Ints;
import dev.symtree.graph.base.Structure;
import dev.symtree.graph.group.Perm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One partition that moves through a {@link PartitionTree}. Descending only individualizes;
 * refinement then runs as far as a question needs, so a node that differs early costs little.
 */
final class PartitionCursor implements IrCursor {
  private static final int MAX_STAGE = 100;
  private static final int UNKNOWN = -1;
  private static final int LEAF = -2;

  /** What is kept for each node from the root to the cursor. Reused, so moving allocates little. */
  private static final class Frame {
    int individualized;
    int cellsOfParent;
    boolean settled;
    long invariant;
    long work;
    long fruitfulWork;
    long[] stages = new long[2];
    int stageCount;
    int target = UNKNOWN;
    int degree;
  }

  private final RefinedGraph source;
  final Partition partition;
  final Refiner refiner;
  private final TargetRule targets;
  private final @Nullable SolvedLeafTest solvedLeaves;
  private final ChildOrder children;
  private final List<Frame> frames = new ArrayList<>();
  private @Nullable AutomorphismGuesser guesser;
  private long @Nullable [] positionHashes;
  private Frame frame = new Frame();
  private int depth;

  PartitionCursor(RefinedGraph source, Partition root, TargetRule targets) {
    this.source = source;
    this.targets = targets;
    partition = root;
    refiner = source.newRefiner(partition);
    TreeRules.SolvedLeaves rules = source.rules.solvedLeaves();
    solvedLeaves = rules == null ? null : new SolvedLeafTest(source, rules, partition, refiner);
    children = new ChildOrder(partition);
    frame.settled = true;
    frame.invariant = source.rootInvariant;
    frames.add(frame);
  }

  @Override
  public int degree() {
    return target() == LEAF ? 0 : frame.degree;
  }

  @Override
  public void descend(int child) {
    int vertex = vertexOf(child);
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
    refiner.individualize(vertex, parent.invariant);
  }

  @Override
  public void ascend() {
    refiner.abandon();
    children.leave(depth);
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
    int[] positionOf = numbering().positionOf();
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
    if (!(other instanceof PartitionCursor that) || that.source.graph.size != source.graph.size) {
      return false;
    }
    int[] image = Ints.align(numbering().vertexAt, that.numbering().vertexAt);
    return source.graph.mapsOnto(that.source.graph, image);
  }

  @Override
  public int[] childrenAt(int level) {
    return level == depth && target() == LEAF
        ? new int[0]
        : children.all(level, targetAt(level), degreeAt(level));
  }

  @Override
  public int vertexBelow(int level) {
    return frames.get(level + 1).individualized;
  }

  int depth() {
    return depth;
  }

  /** The vertex that a child of this node individualizes. */
  int vertexOf(int child) {
    return children.vertex(depth, target(), child);
  }

  /** Which child of this node individualizes a vertex of its target cell. */
  int childOf(int vertex) {
    return children.child(depth, target(), vertex);
  }

  /** The first position of an ancestor's target cell. */
  int targetAt(int level) {
    return frames.get(level).target;
  }

  int cellCountAt(int ancestor) {
    return frames.get(ancestor + 1).cellsOfParent;
  }

  /** The work of refining from an ancestor to the next node on the path. */
  long workBelow(int level) {
    return frames.get(level + 1).work;
  }

  /** The part of that which has made cuts. */
  long fruitfulWorkBelow(int level) {
    return frames.get(level + 1).fruitfulWork;
  }

  int degreeAt(int level) {
    return frames.get(level).degree;
  }

  @Override
  public Numbering numbering() {
    SolvedLeaf solution = solution();
    return solution == null
        ? new Numbering(partition.vertexAt, partition.positionOf)
        : solution.numbering;
  }

  @Override
  public boolean isFixed(int vertex) {
    refineThrough(MAX_STAGE);
    return partition.cellSize[partition.cellOf[vertex]] == 1;
  }

  @Override
  public @Nullable Perm automorphismFrom(Numbering from, int parting) {
    SolvedLeaf solution = solution();
    return solution == null
        ? guesser().guess(from, cellCountAt(parting))
        : guesser().check(from.vertexAt, solution.numbering.vertexAt);
  }

  AutomorphismGuesser guesser() {
    if (guesser == null) {
      guesser = new AutomorphismGuesser(source, partition);
    }
    return guesser;
  }

  /** At the end of a replay, lets group theory find the map from a solved leaf, if there is one. */
  @Nullable Perm solveReplayed(Numbering leaf) {
    int cells = partition.cellCount;
    SolvedLeafTest test = checkNotNull(solvedLeaves);
    refiner.refineByAllCells();
    return partition.cellCount == cells && test.canSolve()
        ? guesser().check(leaf.vertexAt, test.solve().order())
        : null;
  }

  /** A plain tree has none: all the work in it is to be counted in nodes. */
  @Override
  public @Nullable Replay newReplay(Numbering leaf) {
    return solvedLeaves == null ? null : new Replay(source.graph, this, leaf);
  }

  @Override
  public @Nullable SolvedLeaf solution() {
    if (target() != LEAF || partition.isDiscrete()) {
      return null;
    }
    ImmutableIntArray.Builder vertices = ImmutableIntArray.builder(depth);
    for (int level = 1; level <= depth; level++) {
      vertices.add(frames.get(level).individualized);
    }
    ImmutableIntArray path = vertices.build();
    SolvedLeaf solution = source.solutions.get(path);
    if (solution == null) {
      solution = new SolvedLeaf(source.graph, checkNotNull(solvedLeaves).solve());
      source.solutions.put(path, solution);
    }
    return solution;
  }

  private int target() {
    if (frame.target == UNKNOWN) {
      refineThrough(MAX_STAGE);
      int cell = partition.isDiscrete() ? LEAF : targets.select(depth, frame.individualized);
      boolean solved = cell != LEAF && solvedLeaves != null && solvedLeaves.isLeaf(depth, cell);
      frame.target = solved ? LEAF : cell;
      frame.degree = frame.target == LEAF ? 0 : partition.cellSize[cell];
    }
    return frame.target;
  }

  private void refineThrough(int stage) {
    Frame node = frame;
    while (!node.settled && node.stageCount <= stage) {
      TreeRules.Stages rules = source.rules.stages();
      long work = Math.max(rules.firstWork(), refiner.work() * rules.growthPercent() / 100);
      if (refiner.refine(work)) {
        node.settled = true;
        node.work = refiner.work();
        node.fruitfulWork = refiner.fruitfulWork();
        node.invariant = stageValue();
      } else {
        if (node.stageCount == node.stages.length) {
          node.stages = Arrays.copyOf(node.stages, 4 * node.stageCount);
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
