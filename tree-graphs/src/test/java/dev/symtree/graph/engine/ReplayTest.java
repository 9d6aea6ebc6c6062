package dev.symtree.graph.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.symtree.graph.base.Ints;
import dev.symtree.graph.base.Structure;
import dev.symtree.graph.form.Rules;
import dev.symtree.graph.group.Perm;
import java.util.Objects;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Replays, and the check that they end in, on graphs with and without types of arcs. */
class ReplayTest {
  private static final int SEEDS = 300;
  private static final int MAX_SIZE = 60;
  private static final Runnable NO_BUDGET = () -> {};

  @Test
  void findsOnlyAutomorphismsToTheChildAndLeavesTheCursorAsItWas() {
    int found = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Structure graph = CyclicLifts.structure(seed, MAX_SIZE);
      IrTree tree = PartitionTree.canonical(graph, Rules.VERSION_2.tree(), null, NO_BUDGET);
      found += replayAtEachLevel(graph, tree);
    }
    assertThat(found).isGreaterThan(SEEDS);
  }

  @Test
  void aPlainTreeHasNone() {
    Structure graph = CyclicLifts.structure(1, MAX_SIZE);
    IrCursor cursor =
        PartitionTree.canonical(graph, Rules.SEARCH.plain().tree(), null, NO_BUDGET).newIrCursor();
    descendToALeaf(cursor);
    assertThat(cursor.newReplay(cursor.numbering())).isNull();
  }

  @Test
  void theCheckAcceptsExactlyTheAutomorphisms() {
    int[] outcomes = new int[2];
    for (int seed = 0; seed < SEEDS; seed++) {
      Structure graph = CyclicLifts.structure(seed, MAX_SIZE);
      RefinedGraph source = new RefinedGraph(graph, Rules.SEARCH.tree(), NO_BUDGET);
      AutomorphismGuesser guesser = new AutomorphismGuesser(source, new Partition(source.root));
      SplittableRandom random = new SplittableRandom(seed);
      for (int block = 1; block <= 16; block++) {
        int[] image = rotationOfBlocks(graph.size, block);
        for (int swaps = 0; swaps < 3; swaps++) {
          boolean accepted = guesser.check(Ints.identity(graph.size), image) != null;
          assertThat(accepted).as("seed %s", seed).isEqualTo(graph.mapsOnto(graph, image));
          outcomes[accepted ? 1 : 0]++;
          swap(image, random.nextInt(graph.size), random.nextInt(graph.size));
        }
      }
    }
    assertThat(outcomes[0]).isGreaterThan(SEEDS);
    assertThat(outcomes[1]).isGreaterThan(SEEDS);
  }

  /** Returns the number of automorphisms found. */
  private static int replayAtEachLevel(Structure graph, IrTree tree) {
    IrCursor cursor = tree.newIrCursor();
    IrCursor untouched = tree.newIrCursor();
    int height = descendToALeaf(cursor);
    descendToALeaf(untouched);
    Numbering leaf = new Numbering(cursor.numbering().vertexAt.clone());
    Replay replay = Objects.requireNonNull(cursor.newReplay(leaf));
    int found = 0;
    for (int level = height - 1; level >= 0; level--) {
      cursor.ascend();
      untouched.ascend();
      int[] children = cursor.childrenAt(level).clone();
      for (int child = 1; child < children.length; child++) {
        Perm automorphism = replay.automorphismTo(cursor, child);
        if (automorphism != null) {
          assertThat(graph.mapsOnto(graph, automorphism.toArray())).isTrue();
          assertThat(automorphism.apply(children[0])).isEqualTo(children[child]);
          for (int above = 0; above < level; above++) {
            int vertex = cursor.vertexBelow(above);
            assertThat(automorphism.apply(vertex)).isEqualTo(vertex);
          }
          found++;
        }
        assertThat(invariantOf(cursor, child)).isEqualTo(invariantOf(untouched, child));
      }
    }
    return found;
  }

  private static int descendToALeaf(IrCursor cursor) {
    int height = 0;
    for (; cursor.degree() > 0; height++) {
      cursor.descend(0);
    }
    return height;
  }

  private static long invariantOf(IrCursor cursor, int child) {
    cursor.descend(child);
    long invariant = cursor.invariant();
    cursor.ascend();
    return invariant;
  }

  /** For one length of the blocks, this is an automorphism of a cyclic lift. */
  private static int[] rotationOfBlocks(int size, int block) {
    int[] image = Ints.identity(size);
    for (int vertex = 0; vertex < size - size % block; vertex++) {
      image[vertex] = vertex - vertex % block + (vertex + 1) % block;
    }
    return image;
  }

  private static void swap(int[] values, int first, int second) {
    int value = values[first];
    values[first] = values[second];
    values[second] = value;
  }
}
