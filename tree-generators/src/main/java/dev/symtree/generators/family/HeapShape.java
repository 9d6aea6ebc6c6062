package dev.symtree.generators.family;

/** A shape numbered as a heap is: the root is 1, and the children of n count up from 2n. */
interface HeapShape extends Shape {
  int height();

  @Override
  default long root() {
    return 1;
  }

  @Override
  default long child(int depth, long node, int index) {
    return 2 * node + index;
  }

  @Override
  default int leafBits() {
    return height() + 1;
  }
}
