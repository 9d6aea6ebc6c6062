package dev.symtree.strategies.auto.meeting;

import dev.symtree.core.LongIntMap;
import dev.symtree.core.NodeReader;
import dev.symtree.strategies.auto.paths.TraceSample;
import dev.symtree.strategies.support.Keys;

/**
 * Drops the nodes of two frontiers whose path of invariants the other side lacks, reading as little
 * of each node as it can. The smaller side is read first, and a node of the larger side is left at
 * the first stage that matches none of it.
 */
final class InvariantFilter {
  /** Smaller frontiers are read in full. */
  private static final int WORTH_SAMPLING = 4 * TraceSample.SIZE;

  /** With sides this unequal, reading the smaller one in full costs next to nothing. */
  private static final int LOPSIDED = 8;

  private static final int MAX_STAGES = 8;
  private static final long DROPPED = 0;

  private final int firstStage;
  private final int stages;

  /** Whether a node that passes all stages is then read in full. */
  private final boolean full;

  private InvariantFilter(int firstStage, int lastStage, boolean full) {
    this.firstStage = Math.max(firstStage, lastStage + 1 - MAX_STAGES);
    this.stages = lastStage + 1 - this.firstStage;
    this.full = full;
  }

  static void prune(MeetingSide first, MeetingSide second) {
    MeetingSide small = first.size() <= second.size() ? first : second;
    MeetingSide large = small == first ? second : first;
    InvariantFilter last = new InvariantFilter(0, -1, true);
    if (large.size() >= WORTH_SAMPLING) {
      TraceSample sample = new TraceSample(large.tree, large.nodes);
      // The frontiers hold far more pairs to tell apart than the sample.
      int enough = sample.tellingStage() + (small.size() > 2000 ? 2 : 1);
      if (large.size() / LOPSIDED < small.size() && sample.paysToStopAt(enough)) {
        pruneCheaply(small, large, sample, enough);
      } else if (!sample.isUniform()) {
        last = new InvariantFilter(sample.firstDifference(), enough + 1, true);
      }
    }
    last.apply(small, large);
  }

  /** Goes on to later stages for as long as many nodes are left and their number falls. */
  private static void pruneCheaply(
      MeetingSide small, MeetingSide large, TraceSample sample, int from) {
    int futile = 0;
    for (int stage = from; futile < 2 && sample.paysToStopAt(stage); stage += 2) {
      int before = large.size();
      new InvariantFilter(stage - 1, stage, false).apply(small, large);
      if (large.size() < WORTH_SAMPLING) {
        return;
      }
      futile += large.size() > before * 0.75 ? 1 : 0;
    }
  }

  private void apply(MeetingSide small, MeetingSide large) {
    int width = stages + (full ? 1 : 0);
    long[] smallKeys = new long[Math.multiplyExact(small.size(), width)];
    small.tree.readInParallel(
        small.size(),
        (reader, i) -> {
          for (int step = 0; step < width; step++) {
            smallKeys[i * width + step] = key(reader, small, i, step);
          }
        });
    LongIntMap ofSmall = setOf(smallKeys);
    long[] largeKeys = new long[large.size()];
    large.tree.readInParallel(
        large.size(),
        (reader, i) -> {
          long key = DROPPED;
          for (int step = 0; step < width; step++) {
            key = key(reader, large, i, step);
            if (ofSmall.get(key) == LongIntMap.ABSENT) {
              return;
            }
          }
          largeKeys[i] = key;
        });
    LongIntMap ofLarge = setOf(largeKeys);
    long[] lastKeys = new long[small.size()];
    for (int i = 0; i < lastKeys.length; i++) {
      long key = smallKeys[i * width + width - 1];
      lastKeys[i] = ofLarge.get(key) == LongIntMap.ABSENT ? DROPPED : key;
    }
    small.retain(lastKeys, full);
    large.retain(largeKeys, full);
  }

  /** A hash of the path down to a node and of one reading of it; never {@link #DROPPED}. */
  private long key(NodeReader reader, MeetingSide side, int i, int step) {
    int node = side.nodes[i];
    long reading =
        step < stages
            ? reader.partialInvariant(node, firstStage + step)
            : Keys.ofNode(reader, node);
    return Keys.mix(Keys.mix(side.keys[i], step), reading) | 1;
  }

  private static LongIntMap setOf(long[] keys) {
    LongIntMap set = new LongIntMap();
    for (long key : keys) {
      if (key != DROPPED) {
        set.put(key, 0);
      }
    }
    return set;
  }
}
