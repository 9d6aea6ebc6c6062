package dev.symtree.strategies.auto.paths;

import dev.symtree.core.LongIntMap;
import dev.symtree.core.Oracle;
import java.util.Arrays;

/** The traces of a few nodes of one level, which show how soon its nodes can be told apart. */
public final class TraceSample {
  public static final int SIZE = 20;
  private static final double STAGE_GROWTH = 1.4;

  private final Trace[] traces = new Trace[SIZE];
  private final int kinds;
  private final int typicalLength;
  private final int typicalDifference;

  /** Samples from at least {@link #SIZE} nodes. */
  public TraceSample(Oracle tree, int[] nodes) {
    int stride = nodes.length / SIZE;
    tree.readInParallel(
        SIZE, (reader, i) -> traces[i] = new Trace(reader, nodes[stride * i + i % stride]));
    kinds = kindsAt(Integer.MAX_VALUE);
    int[] lengths = new int[SIZE];
    for (int i = 0; i < SIZE; i++) {
      lengths[i] = traces[i].length();
    }
    Arrays.sort(lengths);
    typicalLength = lengths[SIZE / 2];
    typicalDifference = firstStageWith(Math.min(SIZE / 4, kinds));
  }

  /** Whether all traces are equal, so that stages are of no use. */
  public boolean isUniform() {
    return kinds == 1;
  }

  /** The first stage at which some two nodes differ. */
  public int firstDifference() {
    return firstStageWith(Math.min(2, kinds));
  }

  /** The first stage that tells as much as the full invariants. */
  public int tellingStage() {
    return firstStageWith(kinds);
  }

  /** Whether stopping at a stage tells most nodes apart, and saves much of the work. */
  public boolean paysToStopAt(int stage) {
    return kindsAt(stage) > SIZE * 3 / 4 && stage + 1 < typicalLength;
  }

  /** About how many times cheaper a stage is than a full invariant. */
  public double savingAt(int stage) {
    return StrictMath.pow(STAGE_GROWTH, typicalLength - stage);
  }

  /** About how many times dearer a stage is than telling a typical node from one other. */
  public double effortOver(int stage) {
    return StrictMath.pow(STAGE_GROWTH, Math.min(stage, typicalLength) - typicalDifference);
  }

  private int firstStageWith(int wanted) {
    int stage = 0;
    while (kindsAt(stage) < wanted) {
      stage++;
    }
    return stage;
  }

  private int kindsAt(int stage) {
    LongIntMap seen = new LongIntMap();
    for (Trace trace : traces) {
      seen.put(trace.at(stage), 0);
    }
    return seen.size();
  }
}
