package dev.symtree.graph;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.primitives.ImmutableIntArray;
import dev.symtree.core.Limit;
import dev.symtree.core.LimitReachedException;
import dev.symtree.graph.base.IntList;
import dev.symtree.graph.base.Ints;
import dev.symtree.graph.base.Structure;
import dev.symtree.graph.chain.Chain;
import dev.symtree.graph.chain.Completion;
import dev.symtree.graph.chain.Level;
import dev.symtree.graph.chain.Perms;
import dev.symtree.graph.group.Perm;
import dev.symtree.graph.reduce.GroupFinder;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * A group of permutations of the points {@code 0} to {@code size() - 1}: the automorphisms that
 * were found in a graph, or what some permutations generate. Immutable and thread-safe.
 *
 * <p>After a search that ended early, the order, orbits and elements cover only what was found.
 *
 * <p>A group from generators builds a stabilizer chain on first need, and proves it complete. So
 * does any group for {@link #base} and {@link #stabilizer}. A chain takes memory for the number of
 * points times the length of the base. An interrupt ends that work with a {@link
 * LimitReachedException}.
 */
public final class PermutationGroup {
  private final int size;
  private final ImmutableList<Permutation> generators;

  /** Null for a group from generators. */
  private final @Nullable FactoredGroup found;

  /** For a group from generators, a number that its order cannot exceed. */
  private final @Nullable BigInteger inheritedBound;

  private volatile @Nullable Chain chain;
  private volatile @Nullable BigInteger order;

  PermutationGroup(Graph graph, Structure structure, GroupFinder.Group group, boolean isWhole) {
    size = graph.vertexCount();
    found = new FactoredGroup(graph, group.layout(), group.factors(), isWhole);
    generators = found.generators(group.isChecked() ? null : structure);
    inheritedBound = null;
  }

  /** The trivial group. It allocates next to nothing, since it stands in when the heap is full. */
  PermutationGroup(Graph graph) {
    size = graph.vertexCount();
    found = new FactoredGroup(graph, new int[0], List.of(), /* isWhole= */ false);
    generators = ImmutableList.of();
    inheritedBound = null;
  }

  private PermutationGroup(int size, List<Permutation> given, @Nullable BigInteger bound) {
    ImmutableList.Builder<Permutation> moving = ImmutableList.builder();
    for (Permutation generator : given) {
      checkArgument(
          generator.size() == size, "a generator has %s points, not %s", generator.size(), size);
      if (!generator.isIdentity()) {
        moving.add(generator);
      }
    }
    this.size = size;
    generators = moving.build();
    found = null;
    inheritedBound = bound;
  }

  /**
   * The group that some permutations of {@code size} points generate.
   *
   * @throws IllegalArgumentException if one of them has another size
   */
  public static PermutationGroup of(int size, List<Permutation> generators) {
    checkArgument(size >= 0, "the number of points must not be negative, but is %s", size);
    return new PermutationGroup(size, generators, null);
  }

  /** The number of points, moved or not. */
  public int size() {
    return size;
  }

  /** The graph whose automorphisms these are; empty for a group from generators. */
  public Optional<Graph> graph() {
    return found == null ? Optional.empty() : Optional.of(found.graph);
  }

  /**
   * The number of elements, which after a search that ended early is only a lower bound for the
   * graph; {@link GraphAutomorphisms#order()} is empty then. Computed on first use, which takes
   * seconds for a million factorial.
   */
  public BigInteger order() {
    BigInteger known = order;
    if (known == null) {
      int[] radices = radices();
      known = Ints.product(radices, 0, radices.length);
      order = known;
    }
    return known;
  }

  /**
   * A number that the order does not exceed, if one is known without building a stabilizer chain. A
   * chain that reaches it needs no other proof.
   */
  public Optional<BigInteger> orderBound() {
    boolean knowsOrder = found != null ? found.isWhole : chain != null;
    return knowsOrder ? Optional.of(order()) : Optional.ofNullable(inheritedBound);
  }

  /** The decimal logarithm of the order, which is cheap however large the order is. */
  public double log10Order() {
    double sum = 0;
    for (int radix : radices()) {
      sum += Math.log10(radix);
    }
    return sum;
  }

  /** Whether the identity is the only element. */
  public boolean isTrivial() {
    return generators.isEmpty();
  }

  /** Elements that generate the group. None is the identity, and a graph's are checked on it. */
  public List<Permutation> generators() {
    return generators;
  }

  /** All orbits, single vertices too. Each is sorted, and they are sorted by their least vertex. */
  public List<ImmutableIntArray> orbits() {
    int[] leader = found != null ? found.orbitLeaders() : Perms.orbits(perms(), size);
    ImmutableIntArray sorted = ImmutableIntArray.copyOf(Ints.sortedIndices(leader));
    IntList ends = new IntList();
    for (int end = 1; end <= leader.length; end++) {
      // An orbit starts with its leader.
      if (end == leader.length || leader[sorted.get(end)] == sorted.get(end)) {
        ends.add(end);
      }
    }
    return new Slices(sorted, ends);
  }

  /**
   * Whether a permutation is an element. For a graph's group this is decided on the graph, in
   * linear time, so it is true of every automorphism even if the search was not complete.
   */
  public boolean contains(Permutation permutation) {
    if (permutation.size() != size) {
      return false;
    }
    return found == null
        ? generates(List.of(permutation))
        : found.graph.relabel(permutation.toArray()).equals(found.graph);
  }

  /**
   * Points that only the identity fixes all. Each is the least point that is still moved once those
   * before it are fixed.
   */
  public ImmutableIntArray base() {
    ImmutableIntArray.Builder base = ImmutableIntArray.builder();
    for (Level level : chain().levels()) {
      base.add(level.point(0));
    }
    return base.build();
  }

  /** The subgroup that fixes each of some points. */
  public PermutationGroup stabilizer(int... points) {
    for (int point : points) {
      Objects.checkIndex(point, size);
    }
    int[] candidates = Arrays.copyOf(points, points.length + size);
    System.arraycopy(Ints.identity(size), 0, candidates, points.length, size);
    List<Permutation> fixing = new ArrayList<>();
    Chain along = chainAlong(candidates);
    for (Perm generator : along.generatorsFixing(points.length)) {
      fixing.add(new Permutation(generator));
    }
    return new PermutationGroup(size, fixing, along.orderFixing(points.length));
  }

  /**
   * The action on objects that are made of points, such as pairs or faces. Point {@code i} of the
   * result is the object with that index.
   *
   * @param image where an element takes an object
   * @throws IllegalArgumentException if an object is listed twice, or an image is not listed
   */
  public <T> PermutationGroup on(
      List<T> objects, BiFunction<Permutation, ? super T, ? extends T> image) {
    Map<T, Integer> indexOf = new HashMap<>();
    for (T object : objects) {
      checkArgument(indexOf.put(object, indexOf.size()) == null, "%s is listed twice", object);
    }
    List<Permutation> induced = new ArrayList<>();
    for (Permutation generator : generators) {
      int[] table = new int[objects.size()];
      int index = 0;
      for (T object : objects) {
        T moved = image.apply(generator, object);
        table[index] = indexOf.getOrDefault(moved, -1);
        checkArgument(table[index++] >= 0, "%s goes to %s, which is not listed", object, moved);
      }
      induced.add(Permutation.of(table));
    }
    return new PermutationGroup(objects.size(), induced, orderBound().orElse(null));
  }

  /**
   * The action on the edges, which are numbered in the order of {@link Graph#forEachEdge}. It also
   * exchanges parallel edges of one label.
   *
   * @throws IllegalStateException if this group has no {@link #graph}, as do the other methods
   *     about edges and arcs
   */
  public PermutationGroup onEdges() {
    Graph graph = requireGraph();
    BigInteger bound = graph.hasParallelEdges() ? null : orderBound().orElse(null);
    return new PermutationGroup(
        graph.edgeCount(), EdgeOrbits.actionOnEdges(graph, generators), bound);
  }

  /** Each element once, the identity first, made one at a time. */
  public Iterable<Permutation> elements() {
    return () ->
        new AbstractIterator<>() {
          private final int[] radices = radices();
          private final int[] choices = new int[radices.length];
          private boolean started;

          @Override
          protected @Nullable Permutation computeNext() {
            if (started && !advance(choices, radices)) {
              return endOfData();
            }
            started = true;
            return element(choices);
          }
        };
  }

  /**
   * Each element followed by a permutation, made one at a time. For an isomorphism from this
   * group's graph to another, these are all such isomorphisms, {@link #order()} in number.
   */
  public Iterable<Permutation> elementsThen(Permutation next) {
    return Iterables.transform(elements(), element -> element.then(next));
  }

  /**
   * The orbits on edges, each sorted, and sorted by their least edge. Parallel edges of one label
   * are in one orbit, and each is listed.
   */
  public List<List<Edge>> edgeOrbits() {
    return EdgeOrbits.ofEdges(requireGraph(), generators());
  }

  /**
   * The orbits on arcs. An undirected edge is two arcs, one in each direction, and a loop is one.
   * In a directed graph these are the {@link #edgeOrbits()}.
   */
  public List<List<Edge>> arcOrbits() {
    return EdgeOrbits.ofArcs(requireGraph(), generators());
  }

  /** Whether there is at most one orbit on vertices. */
  public boolean isVertexTransitive() {
    return orbits().size() <= 1;
  }

  /** Whether there is at most one orbit on edges. */
  public boolean isEdgeTransitive() {
    return edgeOrbits().size() <= 1;
  }

  /** Whether there is at most one orbit on arcs. */
  public boolean isArcTransitive() {
    return arcOrbits().size() <= 1;
  }

  /** A uniformly random element. */
  public Permutation sample(RandomGenerator random) {
    int[] choices = radices();
    for (int i = 0; i < choices.length; i++) {
      choices[i] = random.nextInt(choices[i]);
    }
    return element(choices);
  }

  /** Whether another group has the same points and elements. That may take a stabilizer chain. */
  @Override
  public boolean equals(@Nullable Object object) {
    if (!(object instanceof PermutationGroup other) || !orbits().equals(other.orbits())) {
      return false;
    }
    boolean bothWhole =
        found != null && found.isWhole && other.found != null && other.found.isWhole;
    return generators.equals(other.generators)
        || (bothWhole && graph().equals(other.graph()) && order().equals(other.order()))
        || (generates(other.generators) && other.generates(generators));
  }

  @Override
  public int hashCode() {
    return orbits().hashCode();
  }

  @Override
  public String toString() {
    String points = found == null ? " points" : " vertices";
    return "group on " + size + points + " with " + generators.size() + " generators";
  }

  private int[] radices() {
    if (found != null) {
      return found.radices();
    }
    Level[] levels = chain().levels();
    int[] radices = new int[levels.length];
    for (int depth = 0; depth < levels.length; depth++) {
      radices[depth] = levels[depth].size();
    }
    return radices;
  }

  private Permutation element(int[] choices) {
    return found != null ? found.element(choices) : Permutation.ofTrusted(chain().element(choices));
  }

  private Graph requireGraph() {
    checkState(found != null, "this group was made from generators, so it has no edges");
    return found.graph;
  }

  private Chain chain() {
    Chain known = chain;
    if (known == null) {
      known = chainAlong(Ints.identity(size));
      chain = known;
    }
    return known;
  }

  private List<Perm> perms() {
    List<Perm> perms = new ArrayList<>();
    for (Permutation generator : generators) {
      perms.add(generator.perm);
    }
    return perms;
  }

  private Chain chainAlong(int[] candidates) {
    return Completion.of(
        perms(), size, candidates, orderBound().orElse(null), PermutationGroup::checkInterrupt);
  }

  private static void checkInterrupt() {
    if (Thread.currentThread().isInterrupted()) {
      throw new LimitReachedException(Limit.INTERRUPT);
    }
  }

  private boolean generates(List<Permutation> elements) {
    for (Permutation element : elements) {
      if (!chain().contains(element.toArray())) {
        return false;
      }
    }
    return true;
  }

  private static boolean advance(int[] choices, int[] radices) {
    for (int i = 0; i < choices.length; i++) {
      if (++choices[i] < radices[i]) {
        return true;
      }
      choices[i] = 0;
    }
    return false;
  }
}
