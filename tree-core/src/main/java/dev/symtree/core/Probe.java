package dev.symtree.core;

/**
 * Where a random walk stopped; see {@link Oracle#randomProbes}.
 *
 * @param node the last node of the walk
 * @param invariant that node's partial invariant
 */
public record Probe(int node, long invariant) {}
