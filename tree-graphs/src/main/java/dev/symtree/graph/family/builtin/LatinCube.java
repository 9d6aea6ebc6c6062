package dev.symtree.graph.family.builtin;

import java.util.SplittableRandom;

/**
 * A Latin square as a cube of zeros and ones by row, column and symbol, in which every line sums to
 * one. It starts as the table of the cyclic group, and changes by Jacobson and Matthews's moves.
 */
final class LatinCube {
  private final int order;
  private final byte[] cube;
  private final int[] strides;

  LatinCube(int order) {
    this.order = order;
    this.cube = new byte[order * order * order];
    this.strides = new int[] {order * order, order, 1};
    for (int cell = 0; cell < order * order; cell++) {
      cube[cell * order + (cell / order + cell % order) % order] = 1;
    }
  }

  /** The symbol in each cell, row by row. */
  int[] symbols() {
    int[] symbols = new int[order * order];
    for (int place = 0; place < cube.length; place++) {
      if (cube[place] == 1) {
        symbols[place / order] = place % order;
      }
    }
    return symbols;
  }

  /** Moves to a nearby Latin square, by way of cubes that hold a single -1. */
  void move(SplittableRandom random) {
    int corner = randomZero(random);
    do {
      corner = turnBox(corner, randomBox(corner, random));
    } while (cube[corner] < 0);
  }

  /** Makes a move that only switches a 2 by 2 subsquare, if a random try hits one. */
  boolean trySwitch(SplittableRandom random) {
    int corner = randomZero(random);
    int[] sides = randomBox(corner, random);
    boolean hit = cube[corner + sides[0] + sides[1] + sides[2]] == 1;
    if (hit) {
      turnBox(corner, sides);
    }
    return hit;
  }

  /** The number of 2 by 2 subsquares, which isomorphic graphs share. */
  int intercalates() {
    int[] symbols = symbols();
    int[] columnOf = new int[order];
    int corners = 0;
    for (int upper = 0; upper < symbols.length; upper += order) {
      for (int column = 0; column < order; column++) {
        columnOf[symbols[upper + column]] = column;
      }
      for (int lower = upper + order; lower < symbols.length; lower += order) {
        for (int column = 0; column < order; column++) {
          int other = columnOf[symbols[lower + column]];
          corners += symbols[lower + other] == symbols[upper + column] ? 1 : 0;
        }
      }
    }
    return corners / 2;
  }

  private int randomZero(SplittableRandom random) {
    while (true) {
      int place = random.nextInt(cube.length);
      if (cube[place] == 0) {
        return place;
      }
    }
  }

  /** The steps from a corner to a one along each axis. */
  private int[] randomBox(int corner, SplittableRandom random) {
    int[] sides = new int[strides.length];
    for (int axis = 0; axis < sides.length; axis++) {
      sides[axis] = randomOneInLine(corner, strides[axis], random) - corner;
    }
    return sides;
  }

  /** Adds and subtracts in turn on a box's corners, which keeps all sums; returns the far one. */
  private int turnBox(int corner, int[] sides) {
    int place = corner;
    for (int axes = 0; axes < 8; axes++) {
      place =
          corner + (axes & 1) * sides[0] + ((axes >> 1) & 1) * sides[1] + (axes >> 2) * sides[2];
      cube[place] = (byte) (cube[place] + (Integer.bitCount(axes) % 2 == 0 ? 1 : -1));
    }
    return place;
  }

  private int randomOneInLine(int place, int stride, SplittableRandom random) {
    // The line through a -1 holds two ones.
    int toSkip = cube[place] < 0 ? random.nextInt(2) : 0;
    int at = place - place / stride % order * stride;
    while (cube[at] != 1 || toSkip-- > 0) {
      at += stride;
    }
    return at;
  }
}
