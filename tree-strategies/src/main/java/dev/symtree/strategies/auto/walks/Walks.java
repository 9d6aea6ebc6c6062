package dev.symtree.strategies.auto.walks;

import dev.symtree.core.LongIntMap;
import dev.symtree.core.Oracle;
import dev.symtree.strategies.auto.paths.TraceSample;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Random walks in one subtree or two, with the first leaf seen of each colour on each side.
 *
 * <p>In a long search nearly all leaves are new, which a partial invariant shows at a fraction of
 * the cost. So walks come to stop early, and are finished only when two of them agree that far. The
 * repeats and matches are exactly those of full walks.
 */
final class Walks {
  /** Batches are large enough to share among threads, and small enough not to overshoot. */
  private static final int MAX_BATCH = 1024;

  private final WalkLog[] sides;

  /** For each partial invariant, the first walk that has it, as twice its round plus its side. */
  private LongIntMap byInvariant = new LongIntMap();

  private @Nullable TraceSample sample;

  /** Where walks stop; 0 steps as long as they do not. */
  private int steps;

  private int stage;

  /** Walks finished since the stage was set. Once they cost more than the rest, it is raised. */
  private long alarms;

  private int rounds;

  Walks(WalkLog... sides) {
    this.sides = sides;
  }

  WalkLog side(int side) {
    return sides[side];
  }

  /**
   * In nodes of a meeting. Those cost about two steps each, since a cursor has to get there, but
   * most are left at their first difference.
   */
  long cost() {
    double weight = sample == null ? 0 : sample.effortOver(steps > 0 ? stage : Integer.MAX_VALUE);
    long cost = 0;
    for (WalkLog side : sides) {
      cost += Math.max(side.totalSteps() / 2 + rounds, (long) (weight * rounds));
    }
    return cost;
  }

  /**
   * The next rounds, as a leaf for each side and round, or {@link Oracle#NONE} where no other walk
   * so far can have that leaf's colour. The caller records the leaves, in the order of the rounds.
   */
  int[][] nextBatch() {
    if (sample == null && sides[0].colors() >= TraceSample.SIZE) {
      considerStoppingEarly();
    } else if (sample != null
        && alarms * sample.savingAt(stage) > rounds * sides.length
        && sample.paysToStopAt(stage + 1)) {
      stopAt(stage + 1);
    }
    int first = rounds;
    rounds += Math.min(MAX_BATCH, 1 + rounds / 8);
    for (WalkLog side : sides) {
      side.walk(rounds - first, steps, stage);
    }
    if (steps > 0) {
      alarms += finishThoseThatAgree(first, first);
    }
    int[][] batch = new int[sides.length][];
    for (int side = 0; side < sides.length; side++) {
      batch[side] = sides[side].leavesFrom(first);
    }
    return batch;
  }

  /** Tries the depth that a third of the leaves so far do not exceed. */
  private void considerStoppingEarly() {
    int[] lengths = sides[0].lengths();
    Arrays.sort(lengths);
    int depth = lengths[lengths.length / 3];
    sample = new TraceSample(sides[0].tree, sides[0].nodesAfter(depth));
    if (depth > 0 && sample.paysToStopAt(sample.tellingStage() + 1)) {
      steps = depth;
      stopAt(sample.tellingStage() + 1);
    }
  }

  /** Files all walks so far under their invariants at a new stage. */
  private void stopAt(int newStage) {
    stage = newStage;
    alarms = 0;
    byInvariant = new LongIntMap();
    for (WalkLog side : sides) {
      side.reread(steps, stage);
    }
    finishThoseThatAgree(0, rounds);
  }

  /** Files the walks from a round on, and returns how many had to be finished. */
  private int finishThoseThatAgree(int fromRound, int firstUnrecorded) {
    for (int round = fromRound; round < rounds; round++) {
      for (int side = 0; side < sides.length; side++) {
        int earlier = byInvariant.putIfAbsent(sides[side].invariant(round), 2 * round + side);
        if (earlier != LongIntMap.ABSENT) {
          sides[earlier % 2].wantLeaf(earlier / 2);
          sides[side].wantLeaf(round);
        }
      }
    }
    int finished = 0;
    for (WalkLog side : sides) {
      finished += side.finishWanted(firstUnrecorded);
    }
    return finished;
  }
}
