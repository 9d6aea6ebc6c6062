package dev.symtree.spark;

import java.io.Serializable;

/**
 * The graphs of a piece whose ordinals leave the remainder {@code turn} when divided by {@code
 * turns}. Several tasks so share a file that cannot be cut: each unpacks all of it, which is cheap,
 * and searches only its own graphs.
 */
record Share(Piece piece, int turn, int turns) implements Serializable {}
