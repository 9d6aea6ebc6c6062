package dev.symtree.graph.cosets;

import java.util.List;

/**
 * Where the open cells of a solved partition lie.
 *
 * @param members the vertices, cell by cell; a cell's permutations act on their indices in it
 * @param positionOf the position of each small cell, by number
 * @param numberAt the number of each small cell, by position
 * @param groups the symmetric group of each small cell, by number
 * @param large the large cells, parents first
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Layout(
    int[] members, int[] positionOf, int[] numberAt, Sym[] groups, List<LargeCell> large) {}
