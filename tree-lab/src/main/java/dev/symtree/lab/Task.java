package dev.symtree.lab;

/** The problem that the runs of an {@link Experiment} solve. */
public enum Task {
  /** Compare two inputs. */
  ISO,
  /** Find the automorphism group. */
  AUT,
  /** Find the canonical form. */
  CANON
}
