package dev.symtree.graph.engine;

import org.jspecify.annotations.Nullable;

/**
 * A graph as the engine sees it: symmetric rows without loops or repeats, in no particular order.
 * Direction, labels and multiplicity are folded into arc types, and loops into colours. The arrays
 * are never written after construction.
 */
public final class Structure {
  public final int size;
  public final int[] offsets;
  public final int[] targets;

  /** What joins a row's vertex to each target, from 1; null if all are 1. */
  public final int @Nullable [] types;

  /** Not negative. Their order, like that of the types, does not depend on vertex numbers. */
  public final int[] colors;

  /** Whether refinement is known to leave the colours as they are. */
  public final boolean equitable;

  public Structure(
      int[] offsets, int[] targets, int @Nullable [] types, int[] colors, boolean equitable) {
    this.size = colors.length;
    this.offsets = offsets;
    this.targets = targets;
    this.types = types;
    this.colors = colors;
    this.equitable = equitable;
  }

  public int degree(int vertex) {
    return offsets[vertex + 1] - offsets[vertex];
  }

  /** Twice the number of adjacent pairs. */
  public int arcCount() {
    return offsets[size];
  }

  public int type(int slot) {
    return types == null ? 1 : types[slot];
  }

  /** Whether a bijection onto another structure keeps all colours, arcs and types. */
  public boolean mapsOnto(Structure other, int[] image) {
    if (size != other.size) {
      return false;
    }
    int[] scratch = new int[size];
    for (int vertex = 0; vertex < size; vertex++) {
      if (!mapsRow(vertex, other, image, scratch)) {
        return false;
      }
    }
    return true;
  }

  /** Checks a bijection at one vertex. {@code scratch} is all zero before and after. */
  public boolean mapsRow(int vertex, Structure other, int[] image, int[] scratch) {
    int target = image[vertex];
    if (colors[vertex] != other.colors[target] || degree(vertex) != other.degree(target)) {
      return false;
    }
    other.markRow(target, scratch);
    int slot = offsets[vertex];
    int end = offsets[vertex + 1];
    while (slot < end && scratch[image[targets[slot]]] == type(slot)) {
      slot++;
    }
    other.clearRow(target, scratch);
    return slot == end;
  }

  /** Writes the type of each arc of a vertex at the arc's target. */
  public void markRow(int vertex, int[] typeAt) {
    for (int slot = offsets[vertex]; slot < offsets[vertex + 1]; slot++) {
      typeAt[targets[slot]] = type(slot);
    }
  }

  /** Undoes {@link #markRow}. */
  public void clearRow(int vertex, int[] typeAt) {
    for (int slot = offsets[vertex]; slot < offsets[vertex + 1]; slot++) {
      typeAt[targets[slot]] = 0;
    }
  }
}
