package dev.symtree.generators.family;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.math.LongMath;
import java.util.Collections;
import java.util.List;

/** A shape in which all nodes of one level look alike. */
final class Layers implements Shape {
  /** One level of inner nodes; if it is symmetric, the children of each are interchangeable. */
  record Layer(int degree, boolean symmetric) {}

  private final Layer[] layers;
  private final int leafBits;

  Layers(List<Layer> layers) {
    this.layers = layers.toArray(new Layer[0]);
    long colors = 1;
    for (Layer layer : layers) {
      colors = LongMath.saturatedMultiply(colors, layer.symmetric ? 1 : layer.degree);
    }
    checkArgument(colors <= 1L << 62, "the tree would have more than 2^62 colours");
    this.leafBits = Shape.bitsBelow(colors);
  }

  /** A complete tree without symmetry. */
  static Layers rigid(int degree, int height) {
    return new Layers(Collections.nCopies(height, new Layer(degree, false)));
  }

  @Override
  public int degree(int depth, long node) {
    return depth < layers.length ? layers[depth].degree : 0;
  }

  @Override
  public long child(int depth, long node, int index) {
    Layer layer = layers[depth];
    return layer.symmetric ? node : node * layer.degree + index;
  }

  @Override
  public int leafBits() {
    return leafBits;
  }
}
