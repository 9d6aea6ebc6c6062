package dev.symtree.core;

/** The outcome of an isomorphism test. */
public enum Verdict {
  /** Isomorphic, with a checked witness. */
  ISOMORPHIC,
  /** Proved not to be isomorphic. */
  NOT_ISOMORPHIC,
  /** No witness was found, which is unlikely for isomorphic inputs; see the error bound. */
  PROBABLY_NOT_ISOMORPHIC,
  /** A limit was reached first. */
  UNDECIDED
}
