package dev.symtree.graph.group;

import dev.symtree.graph.base.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Grows a stabilizer chain on a fixed base from the automorphisms that a search finds. An element
 * that fixes the whole base counts as the identity.
 */
public final class SchreierSims {
  /** Closing ends after so many random elements in a row that add nothing. */
  private static final int QUIET_SIFTS = 6;

  private final List<Level> levels = new ArrayList<>();
  private final GeneratorIndex index;
  private final StabilizerChain chain;
  private final Product product;
  private final Product orbitWorkspace;
  private final Runnable budgetCheck;

  /** Closing only speeds a search up, so a fixed seed does no harm to any error bound. */
  private final SplittableRandom random = new SplittableRandom(0);

  /** For each base point, its level plus one; made when a sparse element first needs it. */
  private int[] levelOf = {};

  private boolean[] reached = {};
  private long pointsInStabilizers;
  private boolean hasProducts;
  private @Nullable OrbitLadder ladder;

  public SchreierSims(int domainSize, int[] base, Runnable budgetCheck) {
    for (int point : base) {
      levels.add(new Level(point, new ArrayList<>(), null));
    }
    this.budgetCheck = budgetCheck;
    product = new Product(domainSize);
    orbitWorkspace = new Product(domainSize);
    index = new GeneratorIndex(domainSize);
    chain = new StabilizerChain(levels, orbitWorkspace, index, 0);
  }

  /** A view that follows later additions. */
  public StabilizerChain chain() {
    return chain;
  }

  /** The orbits at any level, with the points in an order that must be the same in each call. */
  public OrbitLadder ladder(int[] pointAt, int[] positionOf) {
    if (ladder == null) {
      ladder = new OrbitLadder(levels, index, pointAt, positionOf);
    }
    return ladder;
  }

  /**
   * Sifts an element, and keeps what is left of it. While the chain is incomplete, at most half of
   * the group sifts through: the deepest incomplete level has at most half of its true orbit.
   *
   * @return whether the chain grew
   */
  public boolean add(Perm element) {
    int at = firstMovedLevel(element);
    if (at < levels.size() && !isInOrbit(at, element.apply(levels.get(at).basePoint))) {
      addAt(at, element);
      return true;
    }
    product.then(element);
    for (; at < levels.size(); at = nextMovedLevel(at + 1)) {
      int image = product.apply(levels.get(at).basePoint);
      if (!isInOrbit(at, image)) {
        addAt(at, product.take());
        hasProducts = true;
        return true;
      }
      Orbit orbit = chain.orbit(at);
      orbit.thenElementFrom(orbit.indexOf(image), product);
    }
    product.reset();
    return false;
  }

  /** Adds, without sifting, an element that fixes the base points above a level. */
  public void addAt(int level, Perm generator) {
    levels.get(level).generators.add(generator);
    index.add(generator, level);
    BitSet built = index.levelsWithOrbit;
    for (int at = built.previousSetBit(level); at >= 0; at = built.previousSetBit(at)) {
      levels.get(at).orbit = null;
      built.clear(at);
    }
  }

  /** Whether some generator is not an element as it was given, but a product of them. */
  public boolean hasProducts() {
    return hasProducts;
  }

  /** About how many numbers all the results of {@link #stabilizer} have stored. */
  public long pointsInStabilizers() {
    return pointsInStabilizers;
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
      hasProducts |= quiet == 0;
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
    for (int at = group.levels.size() - 1; at >= 0; at--) {
      Level level = group.levels.get(at);
      if (level.generators.isEmpty()) {
        continue;
      }
      Orbit orbit = group.orbit(at);
      Level restricted =
          orbit.allElementsFix(point) && fixing(level.generators, point).equals(level.generators)
              ? level
              : restrict(level, orbit, point, deeperOrbit, keptGenerators);
      if (!restricted.generators.isEmpty()) {
        kept.add(restricted);
        keptGenerators.addAll(restricted.generators);
      }
      if (at > 0 && !deeperOrbit.isClosedUnder(level.generators)) {
        deeperOrbit = Orbit.of(point, group.from(at).generators(), orbitWorkspace);
      }
    }
    pointsInStabilizers += kept.size();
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
          Perm generator = product.take();
          own.add(generator);
          pointsInStabilizers += generator.isDense() ? product.size : generator.support();
          reached = orbitUnder(level.basePoint, own, deeperGenerators);
        }
      }
    }
    pointsInStabilizers += reached.size();
    return new Level(level.basePoint, own, reached);
  }

  /** Looks through the element's support or through the base, whichever is shorter. */
  private int firstMovedLevel(Perm element) {
    int first = element.support() < levels.size() ? levels.size() : 0;
    if (first > 0) {
      for (int point : element.moved) {
        first = Math.min(first, levelOf(point));
      }
    }
    while (first < levels.size() && element.apply(basePoint(first)) == basePoint(first)) {
      first++;
    }
    return first;
  }

  /** The same for the running product, which fixes the base points above a level. */
  private int nextMovedLevel(int from) {
    int next = product.touchedCount < levels.size() - from ? levels.size() : from;
    for (int i = 0; next > from && i < product.touchedCount; i++) {
      int point = product.touched[i];
      next = product.apply(point) == point ? next : Math.min(next, levelOf(point));
    }
    while (next < levels.size() && product.apply(basePoint(next)) == basePoint(next)) {
      next++;
    }
    return next;
  }

  private int basePoint(int level) {
    return levels.get(level).basePoint;
  }

  /** The number of levels for a point outside the base. */
  private int levelOf(int point) {
    if (levelOf.length == 0) {
      levelOf = new int[product.size];
      for (int level = 0; level < levels.size(); level++) {
        levelOf[basePoint(level)] = level + 1;
      }
    }
    return levelOf[point] == 0 ? levels.size() : levelOf[point] - 1;
  }

  /** Builds no tree of the orbit: most elements that a search brings are new, and outdate it. */
  private boolean isInOrbit(int level, int point) {
    Orbit known = levels.get(level).orbit;
    if (known != null) {
      return known.indexOf(point) != Orbit.ABSENT;
    } else if (levels.get(level).generators.isEmpty()) {
      return false;
    } else if (ladder != null && ladder.isAt(level)) {
      ladder.moveTo(level);
      return ladder.leader(point) == ladder.leader(basePoint(level));
    } else if (reached.length == 0) {
      reached = new boolean[product.size];
    }
    IntList members = new IntList();
    List<Perm> steps = new ArrayList<>();
    members.add(basePoint(level));
    reached[basePoint(level)] = true;
    for (int next = 0; next < members.size() && !reached[point]; next++) {
      steps.clear();
      index.addMoving(members.get(next), level, steps);
      for (int i = 0; i < steps.size(); i++) {
        int image = steps.get(i).apply(members.get(next));
        if (!reached[image]) {
          reached[image] = true;
          members.add(image);
        }
      }
    }
    boolean found = reached[point];
    for (int i = 0; i < members.size(); i++) {
      reached[members.get(i)] = false;
    }
    return found;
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
