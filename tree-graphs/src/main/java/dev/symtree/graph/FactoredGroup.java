package dev.symtree.graph;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.ImmutableList;
import dev.symtree.graph.base.IntList;
import dev.symtree.graph.base.Ints;
import dev.symtree.graph.base.Structure;
import dev.symtree.graph.base.UnionFind;
import dev.symtree.graph.group.Factor;
import dev.symtree.graph.group.Perm;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A graph's group as its search leaves it: factors that shuffle blocks of a layout. */
final class FactoredGroup {
  final Graph graph;

  /** Whether the search proved that it missed nothing. */
  final boolean isWhole;

  private final int[] layout;
  private final List<Factor> factors;

  FactoredGroup(Graph graph, int[] layout, List<Factor> factors, boolean isWhole) {
    this.graph = graph;
    this.layout = layout;
    this.factors = factors;
    this.isWhole = isWhole;
  }

  int[] radices() {
    IntList all = new IntList();
    for (Factor factor : factors) {
      for (int radix : factor.radices()) {
        all.add(radix);
      }
    }
    return all.toArray();
  }

  /** Lets each factor shuffle its blocks of the layout, and reads off who took whose place. */
  Permutation element(int[] choices) {
    int[] shuffled = layout.clone();
    int offset = 0;
    for (Factor factor : factors) {
      int[] blockImage = factor.element(choices, offset);
      offset += factor.radices().length;
      int first = factor.start(0);
      int[] before = Arrays.copyOfRange(shuffled, first, factor.start(factor.blockCount()));
      for (int block = 0; block < blockImage.length; block++) {
        int start = factor.start(block);
        int length = factor.start(block + 1) - start;
        System.arraycopy(before, start - first, shuffled, factor.start(blockImage[block]), length);
      }
    }
    int[] image = Ints.identity(graph.vertexCount());
    for (int position = 0; position < layout.length; position++) {
      image[shuffled[position]] = layout[position];
    }
    return Permutation.ofTrusted(image);
  }

  /** The least vertex of each vertex's orbit. Neighbours are closer in the layout than outside. */
  int[] orbitLeaders() {
    int[] first = Ints.identity(layout.length);
    for (Factor factor : factors) {
      for (Perm onBlocks : factor.generators()) {
        factor.mergeOrbits(onBlocks, first);
      }
    }
    UnionFind.flatten(first);
    int[] least = layout.clone();
    for (int position = 0; position < layout.length; position++) {
      least[first[position]] = Math.min(least[first[position]], layout[position]);
    }
    int[] leader = Ints.identity(graph.vertexCount());
    for (int position = 0; position < layout.length; position++) {
      leader[layout[position]] = least[first[position]];
    }
    return leader;
  }

  /** The generators on the vertices. They are checked on a structure, if one is given. */
  ImmutableList<Permutation> generators(@Nullable Structure structure) {
    ImmutableList.Builder<Permutation> all = ImmutableList.builder();
    int[] image = Ints.identity(graph.vertexCount());
    int[] scratch = new int[structure == null ? 0 : structure.size];
    for (Factor factor : factors) {
      for (Perm onBlocks : factor.generators()) {
        Perm generator = Perm.of(image, moveBlocks(factor, onBlocks, image));
        checkState(
            structure == null || keepsRows(generator, structure, image, scratch),
            "a generator is wrong");
        generator.undoIn(image);
        all.add(new Permutation(generator));
      }
    }
    return all.build();
  }

  private static boolean keepsRows(Perm moves, Structure structure, int[] image, int[] scratch) {
    for (int rank = 0; rank < moves.support(); rank++) {
      if (!structure.mapsRow(moves.moved(rank), structure, image, scratch)) {
        return false;
      }
    }
    return true;
  }

  /** Writes a permutation of blocks into a table of images, and returns the moved vertices. */
  private int[] moveBlocks(Factor factor, Perm onBlocks, int[] image) {
    int[] moved = new int[factor.support(onBlocks)];
    for (int rank = 0, count = 0; rank < onBlocks.support(); rank++) {
      int block = onBlocks.moved(rank);
      int shift = factor.start(onBlocks.imageOfMoved(rank)) - factor.start(block);
      for (int position = factor.start(block); position < factor.start(block + 1); position++) {
        image[layout[position]] = layout[position + shift];
        moved[count++] = layout[position];
      }
    }
    return moved;
  }
}
