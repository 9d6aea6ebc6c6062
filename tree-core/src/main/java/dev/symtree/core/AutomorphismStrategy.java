package dev.symtree.core;

/**
 * Finds the automorphism group of a tree. The strategy passes pairs of nodes to {@link
 * Oracle#learn} until, at every node on the path of first children, the whole orbit of the first
 * child is known. The framework checks each pair and works out the order.
 */
public interface AutomorphismStrategy extends Strategy {
  /** Searches, and returns one of the answers that the request makes. */
  Answer search(AutomorphismRequest request);
}
