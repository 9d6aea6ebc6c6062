package dev.symtree.graph.correctness;

import dev.symtree.graph.Permutation;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;

/** The order of the group that permutations generate, by Sims's method with full tables. */
final class GeneratedGroup {
  private final int size;
  private final List<List<int[]>> generators = new ArrayList<>();

  /** An element that fixes all before the first index and takes that to the second, or null. */
  private final int[][][] table;

  private GeneratedGroup(int size) {
    this.size = size;
    table = new int[size][size][];
    for (int level = 0; level < size; level++) {
      generators.add(new ArrayList<>());
      table[level][level] = new int[size];
      Arrays.setAll(table[level][level], vertex -> vertex);
    }
  }

  static BigInteger order(int size, List<Permutation> generators) {
    GeneratedGroup group = new GeneratedGroup(size);
    generators.forEach(generator -> group.add(0, generator.toArray()));
    return Arrays.stream(group.table)
        .map(row -> BigInteger.valueOf(Arrays.stream(row).filter(Objects::nonNull).count()))
        .reduce(BigInteger.ONE, BigInteger::multiply);
  }

  private void add(int level, int[] generator) {
    if (contains(level, generator)) {
      return;
    }
    generators.get(level).add(generator);
    Deque<int[]> open = new ArrayDeque<>();
    Arrays.stream(table[level]).filter(Objects::nonNull).forEach(t -> open.add(then(t, generator)));
    while (!open.isEmpty()) {
      int[] element = open.poll();
      int[] known = table[level][element[level]];
      if (known == null) {
        table[level][element[level]] = element;
        generators.get(level).forEach(next -> open.add(then(element, next)));
      } else {
        add(level + 1, thenUndo(element, known));
      }
    }
  }

  private boolean contains(int firstLevel, int[] element) {
    int[] rest = element;
    for (int level = firstLevel; level < size; level++) {
      int[] known = table[level][rest[level]];
      if (known == null) {
        return false;
      }
      rest = rest[level] == level ? rest : thenUndo(rest, known);
    }
    return true;
  }

  private int[] then(int[] first, int[] second) {
    int[] product = new int[size];
    for (int vertex = 0; vertex < size; vertex++) {
      product[vertex] = second[first[vertex]];
    }
    return product;
  }

  private int[] thenUndo(int[] first, int[] second) {
    int[] inverse = new int[size];
    for (int vertex = 0; vertex < size; vertex++) {
      inverse[second[vertex]] = vertex;
    }
    return then(first, inverse);
  }
}
