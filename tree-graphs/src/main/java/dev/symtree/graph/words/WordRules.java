package dev.symtree.graph.words;

/**
 * The numbers that shape the canonical form of a small graph.
 *
 * @param maxTypes a graph with more types of arc goes to the general engine
 * @param pairsFrom common neighbours are counted if a cell of this size would need a search
 * @param trianglesFrom then likewise the edges among the common neighbours of each edge's ends
 * @param valueBits how many bits of such a count's hash split the cells
 * @param fullWeightSize the joins of smaller cells count for less in the choice of the target
 */
public record WordRules(
    int maxTypes, int pairsFrom, int trianglesFrom, int valueBits, int fullWeightSize) {}
