package dev.symtree.graph.cosets;

/**
 * A strong generator of a {@link Solution}'s group. Do not write to its arrays.
 *
 * @param level it fixes the base points before this one, and moves this one
 * @param moved the vertices that it moves, in rising order
 * @param images the image of each
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Generator(int level, int[] moved, int[] images) {}
