package dev.symtree.core;

/** Finds two leaves of one colour, one in each of two trees. */
public interface IsomorphismStrategy extends Strategy {
  /** Searches, and returns one of the answers that the request makes. */
  Answer search(IsomorphismRequest request);
}
