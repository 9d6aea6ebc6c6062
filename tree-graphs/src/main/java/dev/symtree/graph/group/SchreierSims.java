package dev.symtree.graph.group;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Grows a stabilizer chain on a fixed base from the automorphisms that a search finds. Only the
 * identity may fix the whole base.
 */
public final class SchreierSims {
  /** Closing ends after so many random elements in a row that add nothing. */
  private static final int QUIET_SIFTS = 6;

  private final List<Level> levels = new ArrayList<>();
  private final StabilizerChain chain;
  private final Product product;
  private final Product orbitWorkspace;
  private final Runnable budgetCheck;

  /** Closing only speeds a search up, so a fixed seed does no harm to any error bound. */
  private final SplittableRandom random = new SplittableRandom(0);

  public SchreierSims(int domainSize, int[] base, Runnable budgetCheck) {
    for (int point : base) {
      levels.add(new Level(point, new ArrayList<>(), null));
    }
    this.budgetCheck = budgetCheck;
    product = new Product(domainSize);
    orbitWorkspace = new Product(domainSize);
    chain = new StabilizerChain(levels, orbitWorkspace);
  }

  /** A view that follows later additions. */
  public StabilizerChain chain() {
    return chain;
  }

  /**
   * Sifts an element, and keeps what is left of it. While the chain is incomplete, at most half of
   * the group sifts through: the deepest incomplete level has at most half of its true orbit.
   *
   * @return whether the chain grew
   */
  public boolean add(Perm element) {
    product.then(element);
    for (int index = 0; index < levels.size(); index++) {
      Level level = levels.get(index);
      int image = product.apply(level.basePoint);
      if (image == level.basePoint) {
        continue;
      }
      Orbit orbit = chain.orbit(index);
      if (orbit.indexOf(image) == Orbit.ABSENT) {
        level.generators.add(product.take());
        for (int above = 0; above <= index; above++) {
          levels.get(above).orbit = null;
        }
        return true;
      }
      orbit.thenElementFrom(orbit.indexOf(image), product);
    }
    product.reset();
    return false;
  }

  /** Adds random products of the generators until they stop being new. */
  public void close() {
    Perm walker = product.take();
    for (int quiet = 0; quiet < QUIET_SIFTS; ) {
      budgetCheck.run();
      List<Perm> generators = chain.generators();
      product.then(walker);
      for (int step = random.nextInt(2); step < generators.size() + 4; step++) {
        product.then(generators.get(random.nextInt(generators.size())));
      }
      walker = product.take();
      quiet = add(walker) ? 0 : quiet + 1;
    }
  }

  /**
   * The subgroup that fixes a point, on the same base, built from the deepest level up. If the
   * given chain is incomplete, the result may be a smaller group that still fixes the point.
   */
  public StabilizerChain stabilizer(StabilizerChain group, int point) {
    if (!group.levels.isEmpty() && group.levels.get(0).basePoint == point) {
      return group.from(1);
    }
    budgetCheck.run();
    List<Level> kept = new ArrayList<>();
    List<Perm> keptGenerators = new ArrayList<>();
    Orbit deeperOrbit = Orbit.of(point, List.of(), orbitWorkspace);
    for (int index = group.levels.size() - 1; index >= 0; index--) {
      Level level = group.levels.get(index);
      if (level.generators.isEmpty()) {
        continue;
      }
      Orbit orbit = group.orbit(index);
      Level restricted =
          orbit.allElementsFix(point) && fixing(level.generators, point).equals(level.generators)
              ? level
              : restrict(level, orbit, point, deeperOrbit, keptGenerators);
      if (!restricted.generators.isEmpty()) {
        kept.add(restricted);
        keptGenerators.addAll(restricted.generators);
      }
      if (index > 0 && !deeperOrbit.isClosedUnder(level.generators)) {
        deeperOrbit = Orbit.of(point, group.from(index).generators(), orbitWorkspace);
      }
    }
    Collections.reverse(kept);
    return new StabilizerChain(kept, orbitWorkspace);
  }

  /**
   * The part of a level that fixes a point. A coset holds such an element exactly if the deeper
   * levels can take the point to where the coset's representative brings it back.
   */
  private Level restrict(
      Level level, Orbit orbit, int point, Orbit deeperOrbit, List<Perm> deeperGenerators) {
    List<Perm> own = fixing(level.generators, point);
    Orbit reached = orbitUnder(level.basePoint, own, deeperGenerators);
    for (int member = 1; member < orbit.size(); member++) {
      if (reached.indexOf(orbit.point(member)) == Orbit.ABSENT) {
        int detour = deeperOrbit.indexOf(orbit.applyElementFrom(member, point));
        if (detour != Orbit.ABSENT) {
          deeperOrbit.thenElementTo(detour, product);
          orbit.thenElementTo(member, product);
          own.add(product.take());
          reached = orbitUnder(level.basePoint, own, deeperGenerators);
        }
      }
    }
    return new Level(level.basePoint, own, reached);
  }

  private Orbit orbitUnder(int root, List<Perm> own, List<Perm> deeper) {
    List<Perm> generators = new ArrayList<>(own);
    if (!own.isEmpty()) {
      generators.addAll(deeper);
    }
    return Orbit.of(root, generators, orbitWorkspace);
  }

  private static List<Perm> fixing(List<Perm> generators, int point) {
    List<Perm> fixing = new ArrayList<>();
    for (Perm generator : generators) {
      if (generator.apply(point) == point) {
        fixing.add(generator);
      }
    }
    return fixing;
  }
}
