package dev.symtree.strategies.auto.paths;

/** Two nodes that look alike: one from each of two trees, or from two parts of one tree. */
public record NodePair(int first, int second) {}
