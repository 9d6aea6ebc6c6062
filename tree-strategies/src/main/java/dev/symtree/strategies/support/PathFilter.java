package dev.symtree.strategies.support;

import dev.symtree.core.LongIntMap;
import dev.symtree.core.NodeReader;
import java.util.Arrays;

/**
 * The path keys of some reference nodes. It rejects any other node at the first, and so the
 * cheapest, partial invariant that gives it away. Many threads may ask while none adds.
 */
public final class PathFilter {
  private static final int MORE_STAGES = 0;
  private static final int LAST_STAGE = 1;

  private final LongIntMap marks = new LongIntMap();

  /** What {@link #add} needs to know of a reference: a mark for each stage, then its path key. */
  public static long[] trace(long parentKey, NodeReader reader, int node) {
    long invariant = reader.invariant(node);
    long[] trace = new long[2];
    for (int stage = 0; ; stage++) {
      long partial = reader.partialInvariant(node, stage);
      trace[stage] = mark(parentKey, stage, partial);
      if (partial == invariant) {
        trace[stage + 1] = Keys.ofPath(parentKey, reader, node);
        return trace;
      }
      trace = Arrays.copyOf(trace, trace.length + 1);
    }
  }

  /** Admits the nodes that look like the one with this {@link #trace}. */
  public void add(long[] trace) {
    for (int i = 0; i < trace.length; i++) {
      if (i < trace.length - 2) {
        marks.putIfAbsent(trace[i], MORE_STAGES);
      } else {
        marks.put(trace[i], LAST_STAGE);
      }
    }
  }

  /** False only if no isomorphism maps this node to a reference. */
  public boolean admits(long parentKey, NodeReader reader, int node) {
    int state = MORE_STAGES;
    for (int stage = 0; state == MORE_STAGES; stage++) {
      state = marks.get(mark(parentKey, stage, reader.partialInvariant(node, stage)));
    }
    return state == LAST_STAGE
        && marks.get(Keys.ofPath(parentKey, reader, node)) != LongIntMap.ABSENT;
  }

  private static long mark(long parentKey, int stage, long partialInvariant) {
    return Keys.mix(Keys.mix(parentKey, ~stage), partialInvariant);
  }
}
