package dev.symtree.graph.group;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Stabilizer chains against the list of all elements, on small groups among many fixed points. */
class StabilizerChainTest {
  private static final int MOVED = 7;
  private static final int SEEDS = 150;

  @Test
  void ordersMembersAndElementsAreThoseOfTheWholeGroup() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      int size = domainSize(seed);
      List<List<Integer>> generators = randomGenerators(random);
      Set<List<Integer>> elements = closure(generators);
      SchreierSims group = grown(elements, size, random);

      assertThat(group.chain().order()).isEqualTo(BigInteger.valueOf(elements.size()));
      assertThat(listed(group.chain(), size)).hasSize(elements.size()).allMatch(elements::contains);
      List<Integer> other = randomPermutation(random, MOVED);
      assertThat(group.add(perm(other, size))).isEqualTo(!elements.contains(other));
    }
  }

  @Test
  void aStabilizerHoldsExactlyTheElementsThatFixItsPoints() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      int size = domainSize(seed);
      Set<List<Integer>> elements = closure(randomGenerators(random));
      SchreierSims group = grown(elements, size, random);
      StabilizerChain chain = group.chain();
      for (int point : randomPermutation(random, MOVED).subList(0, 3)) {
        chain = group.stabilizer(chain, point);
        elements.removeIf(element -> element.get(point) != point);
        assertThat(new HashSet<>(listed(chain, size))).as("seed %s", seed).isEqualTo(elements);
      }
    }
  }

  @Test
  void generatorsAreFoundByThePointsThatTheyMove() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      SchreierSims group = grown(closure(randomGenerators(random)), domainSize(seed), random);
      StabilizerChain deeper = group.chain().from(random.nextInt(MOVED));
      int[] points = {random.nextInt(MOVED), random.nextInt(MOVED)};
      assertThat(deeper.generatorsMoving(points))
          .containsExactlyInAnyOrderElementsOf(
              deeper.generators().stream().filter(g -> g.movesAny(points)).toList());
      assertThat(deeper.isTrivial()).isEqualTo(deeper.generators().isEmpty());
    }
  }

  /** Permutations are dense in the smallest domain, sparse in the largest, and mixed between. */
  private static int domainSize(int seed) {
    return new int[] {MOVED, 60, 200}[seed % 3];
  }

  /** Adds every element, in a random order and on a random base. */
  private static SchreierSims grown(Set<List<Integer>> elements, int size, Random random) {
    int[] base = randomPermutation(random, size).stream().mapToInt(Integer::intValue).toArray();
    SchreierSims group = new SchreierSims(size, base, () -> {});
    List<List<Integer>> shuffled = new ArrayList<>(elements);
    Collections.shuffle(shuffled, random);
    shuffled.forEach(element -> group.add(perm(element, size)));
    return group;
  }

  private static List<List<Integer>> listed(StabilizerChain chain, int size) {
    int[] radices = chain.orbitSizes();
    List<List<Integer>> all = new ArrayList<>();
    for (int number = 0, order = chain.order().intValueExact(); number < order; number++) {
      int[] choices = new int[radices.length];
      for (int level = 0, rest = number; level < choices.length; rest /= radices[level++]) {
        choices[level] = rest % radices[level];
      }
      all.add(
          IntStream.range(0, MOVED).map(chain.element(choices, 0, size)::apply).boxed().toList());
    }
    assertThat(new HashSet<>(all)).hasSameSizeAs(all);
    return all;
  }

  private static List<List<Integer>> randomGenerators(Random random) {
    List<List<Integer>> generators = new ArrayList<>();
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      List<Integer> generator = new ArrayList<>(IntStream.range(0, MOVED).boxed().toList());
      for (int swaps = 1 + random.nextInt(2); swaps > 0; swaps--) {
        Collections.swap(generator, random.nextInt(MOVED), random.nextInt(MOVED));
      }
      generators.add(generator);
    }
    return generators;
  }

  private static Set<List<Integer>> closure(List<List<Integer>> generators) {
    List<List<Integer>> found =
        new ArrayList<>(List.of(IntStream.range(0, MOVED).boxed().toList()));
    Set<List<Integer>> seen = new HashSet<>(found);
    for (int next = 0; next < found.size(); next++) {
      for (List<Integer> generator : generators) {
        List<Integer> product = found.get(next).stream().map(generator::get).toList();
        if (seen.add(product)) {
          found.add(product);
        }
      }
    }
    return seen;
  }

  private static List<Integer> randomPermutation(Random random, int size) {
    List<Integer> points = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(points, random);
    return points;
  }

  private static Perm perm(List<Integer> images, int size) {
    int[] moved = IntStream.range(0, MOVED).filter(point -> images.get(point) != point).toArray();
    return Perm.ofMoved(size, moved, Arrays.stream(moved).map(images::get).toArray());
  }
}
