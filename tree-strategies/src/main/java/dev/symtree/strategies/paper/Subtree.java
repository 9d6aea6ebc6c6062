package dev.symtree.strategies.paper;

import com.google.common.primitives.ImmutableIntArray;
import dev.symtree.core.Limit;
import dev.symtree.core.LimitReachedException;
import dev.symtree.core.Oracle;
import dev.symtree.strategies.support.Keys;
import dev.symtree.strategies.support.Quotient;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Algorithm 3: the first levels below a node, explored breadth first. Children that were explored
 * before are visited again, at no cost.
 */
final class Subtree {
  /**
   * The nodes of one depth.
   *
   * @param keys what each node shows by itself
   * @param standIns for every child of every node one level up, its position among these nodes, or
   *     that of an equivalent node
   */
  private record Level(int[] nodes, long[] keys, int[] standIns) {}

  private final Quotient quotient;
  private final Oracle tree;
  private final List<Level> levels = new ArrayList<>();
  private long size;
  private long childrenOfFrontier;

  /** The start node alone. */
  Subtree(Quotient quotient, int start) {
    this.quotient = quotient;
    this.tree = quotient.tree();
    append(new int[] {start}, new int[0]);
  }

  Oracle tree() {
    return tree;
  }

  int start() {
    return levels.get(0).nodes()[0];
  }

  long size() {
    return size;
  }

  /** What {@link #size()} will be after {@link #grow()}; in a quotient, at most. */
  long nextSize() {
    return size + childrenOfFrontier;
  }

  /** Whether nothing is left to explore. */
  boolean isComplete() {
    return childrenOfFrontier == 0;
  }

  /** The nodes of the deepest level. */
  int[] frontier() {
    return levels.get(levels.size() - 1).nodes();
  }

  /** The paper's L: the frontier and the leaves above it, so the start node if that is a leaf. */
  int[] ends() {
    ImmutableIntArray.Builder ends = ImmutableIntArray.builder();
    for (Level level : levels.subList(0, levels.size() - 1)) {
      for (int node : level.nodes()) {
        if (tree.isLeaf(node)) {
          ends.add(node);
        }
      }
    }
    return ends.addAll(frontier()).build().toArray();
  }

  /** Grows to a height, and returns false if that would take more nodes than the limit. */
  boolean growTo(int height, long limit) {
    while (levels.size() <= height && !isComplete()) {
      if (nextSize() > limit) {
        return false;
      }
      grow();
    }
    return true;
  }

  /** Explores one more level. */
  void grow() {
    if (childrenOfFrontier > Integer.MAX_VALUE) {
      throw new LimitReachedException(Limit.MEMORY);
    }
    int[] standIns = new int[(int) childrenOfFrontier];
    int[] children = new int[standIns.length];
    int count = 0;
    int firstChild = 0;
    for (int parent : frontier()) {
      int[] orbits = tree.orbits(parent);
      for (int index = 0; index < orbits.length; index++) {
        if (orbits[index] == index) {
          standIns[firstChild + index] = count;
          children[count++] = tree.child(parent, index);
        } else {
          standIns[firstChild + index] = standIns[firstChild + orbits[index]];
        }
      }
      firstChild += orbits.length;
    }
    append(withoutEquivalents(Arrays.copyOf(children, count), standIns), standIns);
  }

  /**
   * A hash of the explored levels as an unordered tree. Every child counts, through its stand-in,
   * so the value does not depend on which automorphisms are known.
   */
  long shape() {
    long[] below = levels.get(levels.size() - 1).keys();
    for (int depth = levels.size() - 2; depth >= 0; depth--) {
      Level level = levels.get(depth);
      int[] standIns = levels.get(depth + 1).standIns();
      long[] shapes = new long[level.nodes().length];
      int child = 0;
      for (int i = 0; i < shapes.length; i++) {
        long sum = 0;
        for (int end = child + tree.degree(level.nodes()[i]); child < end; child++) {
          sum += below[standIns[child]];
        }
        shapes[i] = Keys.mix(level.keys()[i], sum);
      }
      below = shapes;
    }
    return below[0];
  }

  /** Drops the nodes that probes show to be equivalent, and redirects the references to them. */
  private int[] withoutEquivalents(int[] nodes, int[] references) {
    int[] moved = quotient.standIns(nodes);
    int count = 0;
    for (int i = 0; i < nodes.length; i++) {
      if (moved[i] == i) {
        nodes[count] = nodes[i];
        moved[i] = count++;
      } else {
        moved[i] = moved[moved[i]];
      }
    }
    Arrays.setAll(references, i -> moved[references[i]]);
    return Arrays.copyOf(nodes, count);
  }

  private void append(int[] nodes, int[] standIns) {
    levels.add(new Level(nodes, Keys.ofNodes(tree, nodes), standIns));
    size += nodes.length;
    childrenOfFrontier = 0;
    for (int node : nodes) {
      childrenOfFrontier += tree.degree(node);
    }
  }
}
