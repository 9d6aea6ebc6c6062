package dev.symtree.graph;

/**
 * An edge or an arc of a {@link Graph}.
 *
 * @param from the tail of an arc, or the smaller end of an edge
 * @param to the other end
 * @param label its label, or the empty string
 */
public record Edge(int from, int to, String label) {}
