package dev.symtree.graph.engine;

/**
 * The working arrays of a {@link Refiner}, for graphs up to some size. They hold nothing once a
 * refinement is over, so one refiner after another may use them.
 */
public final class RefinerMemory {
  final int[] counts;
  final int[] hits;
  final int[] histogram;
  final int[] buffer;
  final int[] touchedVertices;
  final int[] openVertices;
  final int[] touchedCells;
  final long[] bits;
  final SplitterQueue queue;
  final Sorter sorter;

  /** Whether a refiner has it, or was broken off and has left the arrays in disorder. */
  boolean isInUse;

  public RefinerMemory(int capacity) {
    counts = new int[capacity];
    hits = new int[capacity];
    histogram = new int[capacity + 1];
    buffer = new int[capacity];
    touchedVertices = new int[capacity + 1];
    openVertices = new int[capacity + 1];
    touchedCells = new int[capacity + 1];
    bits = new long[BitMatrix.wordsFor(capacity)];
    queue = new SplitterQueue(capacity);
    sorter = new Sorter(capacity);
  }

  /** Ends its use by a cursor that is dropped, and has finished all its refinements. */
  public void release() {
    isInUse = false;
  }

  /** Whether it is free, and large enough for so many vertices. */
  public boolean canServe(int size) {
    return !isInUse && size <= counts.length;
  }
}
