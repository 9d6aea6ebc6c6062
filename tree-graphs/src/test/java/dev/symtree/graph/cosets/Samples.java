package dev.symtree.graph.cosets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/** Seeded graphs with small cells. Two samples that differ only in their twist refine alike. */
final class Samples {
  static final int KINDS = 7;

  private static final int EFFORT = Integer.getInteger("symtree.effort", 1);

  /** Generators of Z2, Z3, S3, Z4, V4, D4, A4 and S4. */
  private static final int[][][] GROUPS = {
    {{1, 0}},
    {{1, 2, 0}},
    {{1, 2, 0}, {1, 0, 2}},
    {{1, 2, 3, 0}},
    {{1, 0, 3, 2}, {2, 3, 0, 1}},
    {{1, 2, 3, 0}, {0, 3, 2, 1}},
    {{1, 0, 3, 2}, {1, 2, 0, 3}},
    {{1, 2, 3, 0}, {1, 0, 2, 3}},
  };

  private static final int MAX_ORBIT = 36;

  private final SplittableRandom random;
  private final SplittableRandom twists;
  private final Sample sample;
  private final int values;

  /** The first vertex and the size of each cell. */
  private final List<int[]> cells = new ArrayList<>();

  private Samples(long seed, long twist) {
    random = new SplittableRandom(seed);
    twists = new SplittableRandom(seed * 1000 + twist);
    sample = new Sample(random.nextInt(3) == 0);
    values = random.nextBoolean() ? 1 : Sample.VALUES;
  }

  /** Runs a property on fixed seeds. {@code -Dsymtree.effort=50} takes fifty times as many. */
  static void forSeeds(int count, LongConsumer property) {
    for (long seed = 0; seed < (long) count * EFFORT; seed++) {
      try {
        property.accept(seed);
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("seed " + seed + ": " + e, e);
      }
    }
  }

  static Sample of(long seed, int cellCount) {
    return of(seed, cellCount, 0);
  }

  /** Consecutive seeds go through all kinds. */
  static Sample of(long seed, int cellCount, long twist) {
    Samples samples = new Samples(seed, twist);
    switch ((int) (seed % KINDS)) {
      case 0 -> samples.randomJoins(cellCount);
      case 1 -> samples.lift(cellCount);
      case 2 -> samples.equations(cellCount);
      case 3 -> samples.parityGadgets(cellCount);
      case 4 -> samples.hiddenGroup(cellCount);
      case 5 -> samples.descendants(cellCount);
      default -> samples.nearMiss(cellCount);
    }
    return samples.sample;
  }

  /**
   * Two samples in the same colours, each with an apex, and the apexes joined. Their cells only
   * become small below the root.
   */
  static Sample sideBySide(Sample one, Sample other) {
    Sample both = new Sample(one.directed);
    int apexes = both.addCell(2);
    both.join(apexes, apexes + 1, 1);
    both.join(apexes + 1, apexes, 1);
    for (int side = 0; side < 2; side++) {
      Sample half = side == 0 ? one : other;
      int first = both.addCell(half.size());
      for (int from = 0; from < half.size(); from++) {
        both.colors.set(first + from, 2 + half.colors.get(from));
        both.join(apexes + side, first + from, 1);
        for (int to : half.rows.get(from).keySet()) {
          both.join(first + from, first + to, half.value(from, to));
        }
      }
    }
    return both;
  }

  /** Joins cut from Latin squares, which gives every equitable join, within cells too. */
  private void randomJoins(int cellCount) {
    int common = 2 + random.nextInt(3);
    for (int i = 0; i < cellCount; i++) {
      addCell(random.nextInt(3) > 0 ? common : 1 + random.nextInt(4));
    }
    for (int joins = random.nextInt(2 * cellCount); joins >= 0; joins--) {
      int[] from = anyCell();
      int[] to = random.nextInt(6) == 0 ? from : anyCell();
      if (!areJoined(from, to)) {
        latinJoin(from, to);
      }
    }
  }

  private void latinJoin(int[] from, int[] to) {
    int symbols = from[1] == to[1] ? from[1] : from[1] % 2 + to[1] % 2 == 0 ? 2 : 1;
    symbols = symbols == 4 && random.nextBoolean() ? 2 : symbols;
    int[] valueOf = random.ints(symbols, 0, values + 1).toArray();
    boolean klein = symbols == 4 && random.nextBoolean();
    int[] rows = Sample.permutation(from[1], random);
    int[] columns = from == to ? rows : Sample.permutation(to[1], random);
    int shift = from == to ? 0 : twists.nextInt(symbols);
    for (int i = 0; i < from[1]; i++) {
      for (int j = 0; j < to[1]; j++) {
        int symbol = ((klein ? i ^ j : i - j + 4 * symbols) + shift) % symbols;
        if (from != to || sample.directed || symbol <= symbols - symbol || klein) {
          sample.join(from[0] + rows[i], to[0] + columns[j], valueOf[symbol]);
        }
      }
    }
  }

  /** Matchings between the cells, each by an element of one group. */
  private void lift(int cellCount) {
    int[][] group = GROUPS[random.nextInt(GROUPS.length)];
    for (int i = 0; i < cellCount; i++) {
      addCell(group[0].length);
    }
    for (int edges = cellCount + random.nextInt(1 + cellCount / 2); edges > 0; edges--) {
      int[] from = anyCell();
      int[] to = anyCell();
      int[] voltage = element(group, edges == 1 ? twists : random);
      int value = 1 + random.nextInt(values);
      if (from != to && !areJoined(from, to)) {
        for (int i = 0; i < voltage.length; i++) {
          sample.join(from[0] + i, to[0] + voltage[i], value);
        }
      }
    }
  }

  /** A cell for each variable, and one for the solutions of each linear equation. */
  private void equations(int variables) {
    int modulus = 2 + random.nextInt(3);
    for (int i = 0; i < variables; i++) {
      addCell(modulus);
    }
    for (int count = 1 + variables * (2 + random.nextInt(4)) / 4; count > 0; count--) {
      int arity = Math.min(variables, modulus == 2 ? 2 + random.nextInt(4) : 3);
      int[] chosen = Sample.permutation(variables, random);
      int solutions = (int) Math.pow(modulus, arity - 1);
      int first = sample.addCell(solutions);
      int sum = (count == 1 ? twists : random).nextInt(modulus);
      int value = 1 + random.nextInt(values);
      for (int solution = 0; solution < solutions; solution++) {
        for (int i = 0, rest = solution, missing = sum; i < arity; i++, rest /= modulus) {
          int digit = i < arity - 1 ? rest % modulus : Math.floorMod(missing, modulus);
          sample.join(first + solution, chosen[i] * modulus + digit, value);
          missing -= digit;
        }
      }
    }
  }

  /** Cells of four whose halves are matched, as in shrunken multipedes. The group is large. */
  private void parityGadgets(int cellCount) {
    for (int i = 0; i < cellCount; i++) {
      addCell(4);
    }
    for (int joins = cellCount * (2 + random.nextInt(4)) / 2; joins > 0; joins--) {
      int[] from = anyCell();
      int[] to = anyCell();
      int rowMask = 1 + random.nextInt(3);
      int columnMask = 1 + random.nextInt(3);
      int parity = (joins == 1 ? twists : random).nextInt(2);
      if (from != to && !areJoined(from, to)) {
        for (int pair = 0; pair < 16; pair++) {
          int sum = Integer.bitCount(pair / 4 & rowMask) + Integer.bitCount(pair % 4 & columnMask);
          sample.join(from[0] + pair / 4, to[0] + pair % 4, (sum + parity) % 2);
        }
      }
    }
  }

  /** A random group on small cells. Orbits of tuples become cells, and orbits of pairs joins. */
  private void hiddenGroup(int cellCount) {
    List<List<Integer>> generators = new ArrayList<>();
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      generators.add(new ArrayList<>());
    }
    for (int i = 0; i < cellCount; i++) {
      int[][] group = GROUPS[random.nextInt(GROUPS.length)];
      int first = addCell(group[0].length);
      for (List<Integer> generator : generators) {
        Arrays.stream(element(group, random)).forEach(image -> generator.add(first + image));
      }
    }
    for (int count = 1 + random.nextInt(2 * cellCount); count > 0; count--) {
      boolean isJoin = random.nextInt(3) == 0;
      List<Integer> start =
          random.ints(isJoin ? 2 : 2 + random.nextInt(2), 0, sample.size()).boxed().toList();
      List<List<Integer>> orbit = orbit(start, generators);
      int[] valueAt = random.ints(start.size(), 1, values + 1).toArray();
      if (orbit.size() <= MAX_ORBIT && isJoin) {
        orbit.forEach(pair -> sample.join(pair.get(0), pair.get(1), valueAt[0]));
      } else if (orbit.size() <= MAX_ORBIT) {
        int first = addCell(orbit.size());
        for (int index = 0; index < orbit.size(); index++) {
          List<Integer> tuple = orbit.get(index);
          for (int i = 0; i < tuple.size(); i++) {
            sample.join(first + index, tuple.get(i), valueAt[i]);
          }
          generators.forEach(g -> g.add(first + orbit.indexOf(image(tuple, g))));
        }
      }
    }
  }

  /** Large cells matched at random. Only some are joined to the two roots. */
  private void descendants(int cellCount) {
    int rows = 2 + random.nextInt(2);
    int columns = 3 + random.nextInt(2);
    int roots = sample.addCell(rows);
    sample.addCell(columns);
    for (int count = 0; count < cellCount + 2; count++) {
      int first = addCell(rows * columns);
      if (count == cellCount || random.nextInt(3) == 0) {
        for (int i = 0; i < rows * columns; i++) {
          sample.join(first + i, roots + i % rows, 1);
          sample.join(first + i, roots + rows + i / rows, 1);
        }
      }
    }
    for (int joins = 3 * cells.size(); joins > 0; joins--) {
      int[] from = anyCell();
      int[] to = anyCell();
      int[] image = Sample.permutation(from[1], joins == 1 ? twists : random);
      boolean straight = random.nextInt(cells.size()) > 1;
      if (from != to && !areJoined(from, to)) {
        for (int i = 0; i < image.length; i++) {
          sample.join(from[0] + i, to[0] + (straight ? i : image[i]), 1);
        }
      }
    }
  }

  /** Adds a cell that the others determine, or that they just fail to determine. */
  private void nearMiss(int cellCount) {
    hiddenGroup(cellCount);
    int[] one = anyCell();
    int[] other = anyCell();
    int copies = 1 + random.nextInt(2);
    int size = Math.min(one[1] * other[1], MAX_ORBIT) * copies + (random.nextInt(8) == 0 ? 1 : 0);
    int first = addCell(size);
    int stride = random.nextInt(3) == 0 ? 1 + twists.nextInt(2) : 0;
    for (int i = 0; i < size; i++) {
      sample.join(first + i, one[0] + i % one[1], 1);
      sample.join(first + i, other[0] + i / one[1] % other[1], values);
      sample.join(first + i, first + (i + stride * one[1]) % size, 1);
    }
  }

  private static List<List<Integer>> orbit(List<Integer> start, List<List<Integer>> generators) {
    List<List<Integer>> orbit = new ArrayList<>(List.of(start));
    for (int i = 0; i < orbit.size() && orbit.size() <= MAX_ORBIT; i++) {
      for (List<Integer> generator : generators) {
        List<Integer> image = image(orbit.get(i), generator);
        if (!orbit.contains(image)) {
          orbit.add(image);
        }
      }
    }
    return orbit;
  }

  private static List<Integer> image(List<Integer> tuple, List<Integer> generator) {
    List<Integer> image = new ArrayList<>(tuple);
    image.replaceAll(generator::get);
    return image;
  }

  private static int[] element(int[][] generators, SplittableRandom random) {
    int[] element = IntStream.range(0, generators[0].length).toArray();
    for (int length = random.nextInt(12); length > 0; length--) {
      int[] generator = generators[random.nextInt(generators.length)];
      element = Arrays.stream(element).map(point -> generator[point]).toArray();
    }
    return element;
  }

  private boolean areJoined(int[] from, int[] to) {
    return IntStream.range(to[0], to[0] + to[1]).anyMatch(v -> sample.type(from[0], v) > 0);
  }

  private int addCell(int size) {
    int first = sample.addCell(size);
    cells.add(new int[] {first, size});
    return first;
  }

  private int[] anyCell() {
    return cells.get(random.nextInt(cells.size()));
  }
}
