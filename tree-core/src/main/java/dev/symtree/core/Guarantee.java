package dev.symtree.core;

/** What a strategy promises about its answers. */
public enum Guarantee {
  /** Always right, and uses no randomness. */
  DETERMINISTIC,
  /** Always right; the cost depends on the seed. */
  LAS_VEGAS,
  /** May miss a match or an automorphism, at most with the requested probability. */
  MONTE_CARLO
}
