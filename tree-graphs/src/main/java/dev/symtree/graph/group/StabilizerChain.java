package dev.symtree.graph.group;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * A group as a base and generators for each of its levels. Each element is a product of one coset
 * representative for each level, in exactly one way.
 *
 * <p>Orbits are built on demand. After {@link #orbitSizes} there is nothing left to build, and many
 * threads may read the chain.
 */
public final class StabilizerChain {
  /** The group of the identity alone. */
  public static final StabilizerChain TRIVIAL = new StabilizerChain(List.of(), new Product(0));

  final List<Level> levels;
  private final Product workspace;

  StabilizerChain(List<Level> levels, Product workspace) {
    this.levels = levels;
    this.workspace = workspace;
  }

  /** The subgroup that fixes the first base points. */
  public StabilizerChain from(int level) {
    return new StabilizerChain(levels.subList(level, levels.size()), workspace);
  }

  public boolean isTrivial() {
    for (Level level : levels) {
      if (!level.generators.isEmpty()) {
        return false;
      }
    }
    return true;
  }

  public List<Perm> generators() {
    List<Perm> generators = new ArrayList<>();
    for (Level level : levels) {
      for (int i = 0; i < level.generators.size(); i++) {
        generators.add(level.generators.get(i));
      }
    }
    return generators;
  }

  /** The number of coset representatives at each level. */
  public int[] orbitSizes() {
    int[] sizes = new int[levels.size()];
    for (int level = 0; level < sizes.length; level++) {
      sizes[level] = orbit(level).size();
    }
    return sizes;
  }

  public BigInteger order() {
    BigInteger order = BigInteger.ONE;
    for (int size : orbitSizes()) {
      order = order.multiply(BigInteger.valueOf(size));
    }
    return order;
  }

  /** The element with these coset representatives, read from {@code choices} at an offset. */
  public Product element(int[] choices, int offset, int domainSize) {
    Product product = new Product(domainSize);
    for (int level = levels.size() - 1; level >= 0; level--) {
      orbit(level).thenElementTo(choices[offset + level], product);
    }
    return product;
  }

  Orbit orbit(int index) {
    Level level = levels.get(index);
    if (level.orbit == null) {
      // Deeper generators fix the base point, so they matter only once it has been moved.
      List<Perm> generators = level.generators.isEmpty() ? List.of() : from(index).generators();
      level.orbit = Orbit.of(level.basePoint, generators, workspace);
    }
    return level.orbit;
  }
}
