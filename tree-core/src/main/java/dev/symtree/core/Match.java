package dev.symtree.core;

/**
 * Two leaves that were checked to have one colour.
 *
 * @param first the leaf that the isomorphism or automorphism maps
 * @param second its image
 */
public record Match(Leaf first, Leaf second) {}
