package dev.symtree.strategies.classic;

import com.google.auto.service.AutoService;
import com.google.common.primitives.Longs;
import dev.symtree.core.Answer;
import dev.symtree.core.Guarantee;
import dev.symtree.core.IsomorphismRequest;
import dev.symtree.core.IsomorphismStrategy;
import dev.symtree.strategies.support.Descent;
import dev.symtree.strategies.support.Keys;
import dev.symtree.strategies.support.Quotient;
import dev.symtree.strategies.support.SeenLeaves;
import java.util.stream.IntStream;

/**
 * Breadth first with experimental paths, in the style of Traces. Each level keeps the nodes with
 * the least invariant, and sends a random walk down from each. Walks that end in one colour give a
 * match, or an automorphism that thins the level. Linear at worst, times the length of a walk.
 */
@AutoService(IsomorphismStrategy.class)
public final class BreadthFirstProbes implements IsomorphismStrategy {
  @Override
  public String name() {
    return "bfs-probes";
  }

  @Override
  public String description() {
    return "Breadth first with experimental paths, in the style of Traces.";
  }

  @Override
  public Guarantee guarantee() {
    return Guarantee.LAS_VEGAS;
  }

  @Override
  public Answer search(IsomorphismRequest request) {
    SeenLeaves seen = new SeenLeaves(request);
    Quotient first = Quotient.of(request.first(), true, Descent.RANDOM, seen);
    Quotient second = Quotient.of(request.second(), true, Descent.RANDOM, seen);
    int[] a = {first.tree().root()};
    int[] b = {second.tree().root()};
    while (!seen.hasMatch()) {
      long[] keysOfA = Keys.ofNodes(first.tree(), a);
      long[] keysOfB = Keys.ofNodes(second.tree(), b);
      // Up to automorphisms each level holds the images of the other, so one leaf settles it.
      boolean leafInA = seen.addLeavesAmong(first.tree(), a);
      boolean leafInB = seen.addLeavesAmong(second.tree(), b);
      long least = Longs.min(keysOfA);
      if (leafInA || leafInB || least != Longs.min(keysOfB)) {
        break;
      }
      a = first.representatives(withKey(a, keysOfA, least));
      b = second.representatives(withKey(b, keysOfB, least));
      if (!seen.hasMatch()) {
        a = first.children(a);
        b = second.children(b);
      }
    }
    return seen.matchOrNone();
  }

  private static int[] withKey(int[] nodes, long[] keys, long key) {
    return IntStream.range(0, nodes.length)
        .filter(i -> keys[i] == key)
        .map(i -> nodes[i])
        .toArray();
  }
}
