package dev.symtree.core;

/**
 * Picks a leaf so that isomorphic trees get leaves of one colour, whatever the seed and the order
 * of children.
 */
public interface CanonicalStrategy extends Strategy {
  /** Searches, and returns the answer that the request makes. */
  Answer search(CanonicalRequest request);
}
