package dev.symtree.graph.rules;

/**
 * A read-only view of a graph and of the cells into which refinement has sorted its vertices. It is
 * valid only during the call that receives it. Only the library implements it, and may add methods.
 *
 * <p>The graph is the one that is searched: a part of the input, as the reductions left it and with
 * its own vertex numbers. Every edge is listed at both ends, and none is a loop or repeated. The
 * input's colours and loops show in the cells, and its direction, labels and parallel edges in the
 * {@linkplain #edgeType types}.
 *
 * <p>The cells stand in a row, and a cell's name is the number of vertices before it. They are
 * <em>equitable</em>: two vertices of one cell have equally many neighbours in each cell.
 *
 * <p>Isomorphic graphs agree in the names and sizes of cells and in the types. They differ in
 * vertex numbers, in the order of a cell's members and in that of a vertex's neighbours, so a
 * plugin's result must not depend on these three.
 */
public interface Cells {
  /** The vertices are numbered from 0 to one less than this. */
  int vertexCount();

  /** The number of a vertex's neighbours. */
  int degree(int vertex);

  /** A neighbour, by an index below the {@link #degree}. */
  int neighbor(int vertex, int index);

  /** What joins a vertex to that {@link #neighbor}, from 1. The other end may see another type. */
  int edgeType(int vertex, int index);

  /** The name of a vertex's cell. */
  int cellOf(int vertex);

  /** The number of vertices in a cell. */
  int size(int cell);

  /** A vertex of a cell, by an index below its {@link #size}. */
  int member(int cell, int index);

  /**
   * A new array of the cells that have more than one vertex, in rising order. It is never empty.
   */
  int[] openCells();

  /**
   * To how many cells a cell is joined, itself included. Two cells are joined unless all their
   * pairs of distinct vertices look alike: none adjacent, or all with one type. It costs one pass
   * over the neighbours of a vertex.
   */
  int joins(int cell);

  /** How many vertices the search has individualized to get here. It is 0 for an invariant. */
  int depth();

  /**
   * Ends the call, by an exception that the plugin must let pass, if the search is out of time or
   * was interrupted. Long work should call it every few milliseconds.
   */
  void checkBudget();
}
