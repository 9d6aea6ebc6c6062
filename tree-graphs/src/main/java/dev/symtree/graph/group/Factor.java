package dev.symtree.graph.group;

import dev.symtree.graph.base.Ints;
import dev.symtree.graph.base.UnionFind;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A group that permutes adjacent blocks of a layout of the vertices, keeping the order inside each
 * block. A graph's group is a product of such factors, inner ones first, with each element arising
 * in exactly one way.
 */
public final class Factor {
  /** Block {@code i} is the positions from {@code bounds[i]} up to {@code bounds[i + 1]}. */
  private final int[] bounds;

  /** The action on the blocks; null stands for all permutations. */
  private final @Nullable StabilizerChain chain;

  /** The chain's orbit sizes; empty without one. */
  private final int[] orbitSizes;

  private final boolean generating;

  private Factor(
      int[] bounds, @Nullable StabilizerChain chain, int[] orbitSizes, boolean generating) {
    this.bounds = bounds;
    this.orbitSizes = orbitSizes;
    this.chain = chain;
    this.generating = generating;
  }

  /** All permutations of some blocks of one length. */
  public static Factor symmetric(int start, int blockLength, int count) {
    int[] bounds = new int[count + 1];
    for (int block = 0; block <= count; block++) {
      bounds[block] = start + block * blockLength;
    }
    return new Factor(bounds, null, new int[0], true);
  }

  /** A group on the first positions, each a block of its own. */
  public static Factor of(StabilizerChain chain, int size) {
    return new Factor(Ints.identity(size + 1), chain, chain.orbitSizes(), true);
  }

  /**
   * This factor in a larger layout, in which position {@code p} has become {@code starts[p]}.
   *
   * @param isCopy whether an outer factor maps another copy onto this one
   */
  public Factor lift(int[] starts, boolean isCopy) {
    int[] lifted = new int[bounds.length];
    for (int i = 0; i < bounds.length; i++) {
      lifted[i] = starts[bounds[i]];
    }
    return new Factor(lifted, chain, orbitSizes, generating && !isCopy);
  }

  public int blockCount() {
    return bounds.length - 1;
  }

  public int start(int block) {
    return bounds[block];
  }

  /** The factor's share of the whole group's generators, as permutations of the blocks. */
  public List<Perm> generators() {
    if (!generating) {
      return List.of();
    } else if (chain != null) {
      return chain.generators();
    }
    return blockCount() == 2 ? List.of(rotation(2)) : List.of(rotation(2), rotation(blockCount()));
  }

  /** How many positions a permutation of the blocks moves. */
  public int support(Perm onBlocks) {
    int count = 0;
    for (int block : onBlocks.moved) {
      count += bounds[block + 1] - bounds[block];
    }
    return count;
  }

  /** Unites each position with its image under a permutation of the blocks. */
  public void mergeOrbits(Perm onBlocks, int[] leader) {
    for (int rank = 0; rank < onBlocks.moved.length; rank++) {
      int block = onBlocks.moved[rank];
      int shift = bounds[onBlocks.images[rank]] - bounds[block];
      for (int position = bounds[block]; position < bounds[block + 1]; position++) {
        UnionFind.union(leader, position, position + shift);
      }
    }
  }

  /** An element is one choice below each of these numbers, whose product is the order. */
  public int[] radices() {
    if (chain != null) {
      return orbitSizes.clone();
    }
    int[] radices = new int[blockCount() - 1];
    Arrays.setAll(radices, i -> i + 2);
    return radices;
  }

  /** Where each block goes under the element whose choices start at an offset. */
  public int[] element(int[] choices, int offset) {
    int[] image = new int[blockCount()];
    if (chain != null) {
      Arrays.setAll(image, chain.element(choices, offset, image.length)::apply);
      return image;
    }
    for (int block = 1; block < image.length; block++) {
      int other = block - choices[offset + block - 1];
      image[block] = image[other];
      image[other] = block;
    }
    return image;
  }

  private Perm rotation(int length) {
    int[] image = new int[blockCount()];
    int[] moved = new int[length];
    for (int block = 0; block < image.length; block++) {
      image[block] = block;
    }
    for (int block = 0; block < length; block++) {
      image[block] = (block + 1) % length;
      moved[block] = block;
    }
    return Perm.of(image, moved);
  }
}
