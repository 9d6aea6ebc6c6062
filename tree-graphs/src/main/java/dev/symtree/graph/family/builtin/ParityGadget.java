package dev.symtree.graph.family.builtin;

/**
 * The gadget of Cai, Fürer and Immerman for an equation x + y + z = parity over GF(2): one vertex
 * for each solution, to be joined to the vertices that stand for its three values.
 */
final class ParityGadget {
  static final int SOLUTIONS = 4;
  static final int VARIABLES = 3;

  private ParityGadget() {}

  /** The value, 0 or 1, that a solution gives to the variable at a position. */
  static int value(int solution, int position, int parity) {
    return position < 2 ? (solution >> position) & 1 : (Integer.bitCount(solution) + parity) & 1;
  }
}
