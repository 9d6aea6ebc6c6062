package dev.symtree.core.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** The trees on which strategies are tried. No two of them share a colour. */
final class Samples {
  /** Added to the colours of a sample, it gives colours that no sample has. */
  static final long OTHER_PALETTE = 1_000_000;

  /** A sample, and what to call it if it is too large to print. */
  record Named(String kind, Sample sample) {}

  private final SplittableRandom random;
  private long nextColor = 1;

  Samples(long seed) {
    this.random = new SplittableRandom(seed);
  }

  /** Trees of all kinds, roughly from the smallest up, so that counterexamples are small. */
  List<Named> assorted() {
    List<Named> all = new ArrayList<>();
    for (int height = 0; height <= 2; height++) {
      all.add(binary(height, 0));
    }
    for (int leaves = 3; leaves < 400; leaves += 1 + leaves / 8) {
      all.add(new Named("an irregular tree", irregular(leaves, leaves % 2 == 0 ? 1 : 3)));
    }
    all.addAll(List.of(binary(5, 0), binary(8, 4), binary(8, 8), star(50), caterpillar(1000)));
    all.addAll(List.of(star(1500), binary(12, 0)));
    return all;
  }

  /** Trees in which a walk easily misses what another walk found. */
  List<Named> treacherous() {
    Named symmetric = binary(4, 1);
    return List.of(binary(1, 0), star(12), symmetric, binary(6, 0), binary(3, 3));
  }

  /** A complete binary tree in whose top levels siblings are copies of each other. */
  private Named binary(int height, int symmetricLevels) {
    return new Named("a complete binary tree", binarySample(height, symmetricLevels));
  }

  private Sample binarySample(int height, int symmetricLevels) {
    if (height == 0) {
      return newLeaf();
    }
    Sample left = binarySample(height - 1, symmetricLevels - 1);
    return new Sample(0, List.of(left, symmetricLevels > 0 ? left : binarySample(height - 1, 0)));
  }

  private Named star(int leaves) {
    return new Named(
        "a star", new Sample(0, Stream.generate(this::newLeaf).limit(leaves).toList()));
  }

  private Named caterpillar(int depth) {
    Sample spine = newLeaf();
    for (int level = 0; level < depth; level++) {
      spine = new Sample(0, List.of(newLeaf(), spine));
    }
    return new Named("a caterpillar", spine);
  }

  private Sample irregular(int leaves, int invariants) {
    if (leaves == 1) {
      return newLeaf();
    }
    List<Sample> children = new ArrayList<>();
    for (int left = leaves; left > 0; ) {
      int size = 1 + random.nextInt(Math.min(left, leaves - 1));
      int copies = random.nextBoolean() ? 1 : Math.min(left / size, 2 + random.nextInt(2));
      children.addAll(Collections.nCopies(copies, irregular(size, invariants)));
      left -= copies * size;
    }
    return new Sample(random.nextInt(invariants), children);
  }

  private Sample newLeaf() {
    return Sample.leaf(nextColor++);
  }
}
