package dev.symtree.core;

/** What came of an attempt to {@linkplain Oracle#learn learn} an automorphism. */
public enum Finding {
  /** An automorphism that adds to what was known. */
  NEW,
  /** An automorphism that was known, the identity included. */
  KNOWN,
  /** No automorphism. For leaves there is none; for inner nodes there may still be one. */
  NONE
}
