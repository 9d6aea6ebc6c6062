package dev.symtree.graph.words;

import static dev.symtree.graph.words.BitRows.least;

/**
 * A partition of a {@link WordGraph} with its refinement. A cell is a set of bits, and is named by
 * the order of its creation, which depends on no vertex number.
 *
 * <p>A split gives the smaller part a new name. Each name has one turn as a splitter, so the names
 * are their own queue, and the larger part needs no second turn.
 */
final class WordPartition {
  final WordGraph graph;
  final long[] cells = new long[BitRows.MAX_SIZE];
  private final int[] cutFrom = new int[BitRows.MAX_SIZE];
  private final long[] slices = new long[BitRows.BLOCK];
  int cellCount;

  /** The names of the cells of two or more vertices, and the union of those cells. */
  long openCells;

  long openVertices;

  /** A hash of all splits so far. */
  long trace;

  private int nextSplitter;

  WordPartition(WordGraph graph) {
    this.graph = graph;
  }

  /** Starts from the graph's colours and loops. */
  void reset() {
    cells[0] = BitRows.below(graph.size);
    cellCount = Math.min(1, graph.size);
    openCells = graph.size > 1 ? 1 : 0;
    openVertices = graph.size > 1 ? cells[0] : 0;
    trace = 0;
    nextSplitter = 0;
    if (graph.colors != null) {
      splitByValues(graph.colors);
    }
    for (int layer = 0; layer < graph.layerCount; layer++) {
      splitBy(graph.removeLoops(layer));
    }
  }

  /** Becomes a copy of an equitable partition. */
  void copy(WordPartition other) {
    System.arraycopy(other.cells, 0, cells, 0, other.cellCount);
    cellCount = other.cellCount;
    nextSplitter = cellCount;
    openCells = other.openCells;
    openVertices = other.openVertices;
    trace = other.trace;
  }

  /** Goes back to an equitable partition from which this one was split. */
  void undoTo(int count, long earlierOpenCells, long earlierOpenVertices) {
    while (cellCount > count) {
      cellCount--;
      cells[cutFrom[cellCount]] |= cells[cellCount];
    }
    nextSplitter = count;
    openCells = earlierOpenCells;
    openVertices = earlierOpenVertices;
  }

  /** Gives a vertex of an open cell a cell of its own, and refines. */
  void individualize(int cell, int vertex) {
    split(cell, 1L << vertex);
    refine();
  }

  /** Individualizes any vertices until all are alone. */
  void individualizeAll() {
    while (openCells != 0) {
      int cell = least(openCells);
      individualize(cell, least(cells[cell]));
    }
  }

  /** Writes one vertex of each cell, in the order of the names. */
  void writeOrder(int[] order) {
    for (int cell = 0; cell < cellCount; cell++) {
      order[cell] = least(cells[cell]);
    }
  }

  /** Writes the cell of each vertex. */
  void writeCellOf(int[] cellOf) {
    for (int cell = 0; cell < cellCount; cell++) {
      for (long rest = cells[cell]; rest != 0; rest &= rest - 1) {
        cellOf[least(rest)] = cell;
      }
    }
  }

  /** Separates the vertices whose values, which are not negative, differ. */
  void splitByValues(int[] values) {
    for (int shift = 0; shift < Integer.SIZE && openCells != 0; shift += BitRows.BLOCK) {
      int differingBits = 0;
      int first = values[least(openVertices)];
      for (long rest = openVertices; rest != 0; rest &= rest - 1) {
        differingBits |= (values[least(rest)] ^ first) >>> shift & 0xFFFF;
      }
      if (differingBits != 0) {
        BitRows.slice(values, graph.size, shift, slices);
      }
      for (; differingBits != 0; differingBits &= differingBits - 1) {
        splitBy(slices[Integer.numberOfTrailingZeros(differingBits)]);
      }
    }
  }

  /** Makes the partition equitable. */
  void refine() {
    int layerCount = graph.isComplete ? graph.layerCount - 1 : graph.layerCount;
    for (; nextSplitter < cellCount && openCells != 0; nextSplitter++) {
      long splitter = cells[nextSplitter];
      for (int layer = 0; layer < layerCount; layer++) {
        if ((splitter & (splitter - 1)) == 0) {
          splitBy(graph.layers[layer][least(splitter)]);
        } else {
          splitByCounts(graph.layers[layer], splitter);
        }
      }
    }
  }

  /** Adds up the splitter's rows in binary, one word for each digit of all the counts at once. */
  private void splitByCounts(long[] rows, long splitter) {
    long ones = 0;
    long twos = 0;
    long fours = 0;
    long eights = 0;
    long sixteens = 0;
    long thirtyTwos = 0;
    for (long rest = splitter; rest != 0; rest &= rest - 1) {
      long row = rows[least(rest)];
      long carryTwo = ones & row;
      long carryFour = twos & carryTwo;
      long carryEight = fours & carryFour;
      long carrySixteen = eights & carryEight;
      thirtyTwos |= sixteens & carrySixteen;
      sixteens ^= carrySixteen;
      eights ^= carryEight;
      fours ^= carryFour;
      twos ^= carryTwo;
      ones ^= row;
    }
    splitBy(ones);
    splitBy(twos);
    splitBy(fours);
    if ((eights | sixteens | thirtyTwos) != 0) {
      splitBy(eights);
      splitBy(sixteens);
      splitBy(thirtyTwos);
    }
  }

  /** Splits each cell that lies partly in a set. */
  private void splitBy(long set) {
    if ((set & openVertices) == 0) {
      return;
    }
    // Finding the cells first takes no branch that the processor could mispredict.
    long divided = 0;
    for (long rest = openCells; rest != 0; rest &= rest - 1) {
      long cell = cells[least(rest)];
      divided |= Long.lowestOneBit(rest) & ifAny(cell & set) & ifAny(cell & ~set);
    }
    for (; divided != 0; divided &= divided - 1) {
      int cell = least(divided);
      split(cell, cells[cell] & set);
    }
  }

  private void split(int cell, long inside) {
    long whole = cells[cell];
    long outsideIsSmaller = (Long.bitCount(whole) - 2L * Long.bitCount(inside)) >> 63;
    long small = inside ^ (whole & outsideIsSmaller);
    long large = whole ^ small;
    long smallIsOpen = ifAny(small & (small - 1));
    long largeIsOpen = ifAny(large & (large - 1));
    cells[cell] = large;
    cells[cellCount] = small;
    cutFrom[cellCount] = cell;
    openCells = (openCells & ~(1L << cell & ~largeIsOpen)) | (1L << cellCount & smallIsOpen);
    openVertices &= ~((small & ~smallIsOpen) | (large & ~largeIsOpen));
    int event = nextSplitter << 16 | cell << 8 | Long.bitCount(inside);
    trace = Long.rotateLeft(trace, 23) * 0x9E3779B97F4A7C15L + event;
    cellCount++;
  }

  /** All ones if a set is not empty, and else zero. */
  static long ifAny(long set) {
    return (set | -set) >> 63;
  }
}
