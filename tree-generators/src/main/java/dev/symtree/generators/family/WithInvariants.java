package dev.symtree.generators.family;

/** A shape whose inner nodes carry pseudorandom invariants from 0 to {@code classes - 1}. */
record WithInvariants(Shape shape, int classes, long seed) implements Shape {
  @Override
  public long root() {
    return shape.root();
  }

  @Override
  public int degree(int depth, long node) {
    return shape.degree(depth, node);
  }

  @Override
  public long child(int depth, long node, int index) {
    return shape.child(depth, node, index);
  }

  @Override
  public long invariant(int depth, long node) {
    return Scramble.below(Scramble.word(Scramble.word(seed, depth), node), classes);
  }

  @Override
  public int leafBits() {
    return shape.leafBits();
  }
}
