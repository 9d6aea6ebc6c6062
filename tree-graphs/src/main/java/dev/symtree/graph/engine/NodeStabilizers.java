package dev.symtree.graph.engine;

import dev.symtree.graph.group.SchreierSims;
import dev.symtree.graph.group.StabilizerChain;
import java.util.HashMap;
import java.util.Map;

/** The stabilizers of nodes off the base path, kept in a trie of their vertices. */
final class NodeStabilizers {
  /** Beyond about so many stored points, all stabilizers but those of one path are dropped. */
  private static final long MAX_POINTS = 1 << 24;

  /** What an entry of the trie counts for by itself. */
  private static final int POINTS_PER_ENTRY = 32;

  private static final class Entry {
    final StabilizerChain chain;
    final Map<Integer, Entry> below = new HashMap<>();

    Entry(StabilizerChain chain) {
      this.chain = chain;
    }
  }

  private final SchreierSims group;
  private final Entry root;
  private long entries;
  private long pointsAtPruning;

  /** Valid until the group grows. */
  NodeStabilizers(SchreierSims group) {
    this.group = group;
    root = new Entry(group.chain());
    pointsAtPruning = points();
  }

  StabilizerChain of(LazyCursor node) {
    boolean prune = points() - pointsAtPruning > MAX_POINTS;
    if (prune) {
      pointsAtPruning = points();
    }
    Entry at = root;
    for (int level = 0; level < node.depth && !at.chain.isTrivial(); level++) {
      int vertex = node.vertexBelow(level);
      Entry next = at.below.get(vertex);
      if (next == null) {
        next = new Entry(group.stabilizer(at.chain, vertex));
        entries++;
      }
      if (prune) {
        at.below.clear();
      }
      at.below.put(vertex, next);
      at = next;
    }
    return at.chain;
  }

  private long points() {
    return group.pointsInStabilizers() + POINTS_PER_ENTRY * entries;
  }
}
