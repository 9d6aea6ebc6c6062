package dev.symtree.graph.group;

import java.util.Arrays;

/** A running product of permutations. Each factor costs its own support, not the whole domain. */
public final class Product {
  private final int[] image;
  private final int[] preimage;
  private final int[] buffer;

  /** The points that some factor moved since the last reset. */
  private final int[] touched;

  private final boolean[] isTouched;
  private int touchedCount;

  public Product(int size) {
    image = new int[size];
    for (int point = 0; point < size; point++) {
      image[point] = point;
    }
    preimage = image.clone();
    buffer = new int[size];
    touched = new int[size];
    isTouched = new boolean[size];
  }

  public int apply(int point) {
    return image[point];
  }

  /** Applies a permutation after the product so far. */
  void then(Perm factor) {
    multiply(factor.moved, factor.images);
  }

  void thenInverse(Perm factor) {
    multiply(factor.images, factor.moved);
  }

  /** Returns the product, and starts again from the identity. */
  Perm take() {
    int count = 0;
    for (int i = 0; i < touchedCount; i++) {
      if (image[touched[i]] != touched[i]) {
        buffer[count++] = touched[i];
      }
    }
    Perm product = Perm.of(image, Arrays.copyOf(buffer, count));
    reset();
    return product;
  }

  void reset() {
    for (int i = 0; i < touchedCount; i++) {
      int point = touched[i];
      image[point] = point;
      preimage[point] = point;
      isTouched[point] = false;
    }
    touchedCount = 0;
  }

  private void multiply(int[] from, int[] to) {
    for (int i = 0; i < from.length; i++) {
      buffer[i] = preimage[from[i]];
    }
    for (int i = 0; i < from.length; i++) {
      int point = buffer[i];
      image[point] = to[i];
      preimage[to[i]] = point;
      if (!isTouched[point]) {
        isTouched[point] = true;
        touched[touchedCount++] = point;
      }
    }
  }
}
