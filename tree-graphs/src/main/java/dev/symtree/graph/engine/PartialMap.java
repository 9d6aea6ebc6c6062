package dev.symtree.graph.engine;

import dev.symtree.graph.base.IntList;
import dev.symtree.graph.base.Ints;
import dev.symtree.graph.group.Perm;
import org.jspecify.annotations.Nullable;

/** A permutation under construction, which costs only the vertices that it moves. Reusable. */
public final class PartialMap {
  /** A vertex without an image yet maps to itself, and likewise for preimages. */
  public final int[] image;

  private final int[] preimage;
  public final IntList moved;

  public PartialMap(int size) {
    image = Ints.identity(size);
    preimage = image.clone();
    moved = new IntList(size);
  }

  boolean hasImage(int vertex) {
    return image[vertex] != vertex;
  }

  boolean hasPreimage(int vertex) {
    return preimage[vertex] != vertex;
  }

  /** Does nothing if the two are one, or the source has its image. The target must be free. */
  public void pair(int source, int target) {
    if (source != target && !hasImage(source)) {
      image[source] = target;
      preimage[target] = source;
      moved.add(source);
    }
  }

  /** Turns each open chain a, b, ..., z into a cycle, by sending z to a. */
  public void closeChains() {
    for (int i = 0, paired = moved.size(); i < paired; i++) {
      int start = moved.get(i);
      if (!hasPreimage(start)) {
        int end = start;
        while (hasImage(end)) {
          end = image[end];
        }
        pair(end, start);
      }
    }
  }

  /** Starts again from the identity, and returns what was built if it is wanted. */
  public @Nullable Perm take(boolean wanted) {
    Perm result = wanted ? Perm.of(image, moved.toArray()) : null;
    for (int i = 0; i < moved.size(); i++) {
      int source = moved.get(i);
      preimage[image[source]] = image[source];
      image[source] = source;
    }
    moved.clear();
    return result;
  }
}
