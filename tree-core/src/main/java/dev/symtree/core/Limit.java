package dev.symtree.core;

/** Why a search ended without an answer. */
public enum Limit {
  /** The node budget was spent. */
  NODES,
  /** The time budget was spent. */
  TIME,
  /** The memory budget was spent, or the heap was full. */
  MEMORY,
  /** The calling thread was interrupted. It still is. */
  INTERRUPT,
  /**
   * The strategy's answer is no proof: it was only probable where an exact one was asked for, or
   * two different colours had one 64-bit fingerprint.
   */
  PROOF
}
