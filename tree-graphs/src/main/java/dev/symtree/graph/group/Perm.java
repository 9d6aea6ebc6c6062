package dev.symtree.graph.group;

import dev.symtree.graph.base.Ints;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable permutation whose memory follows the number of points that it moves. */
public final class Perm {
  /** A full table is kept for permutations that move at least one point in so many. */
  private static final int DENSE_FRACTION = 16;

  /** Sorting one point costs about as much as looking at so many entries of a table. */
  private static final int SCANNED_PER_SORTED = 64;

  /** What makes {@link #apply} fast. Its fields are final, so threads may race to make it. */
  private static final class Lookup {
    final int @Nullable [] table;

    /** Without a table: the moved points folded into a short bit set, to dismiss the others. */
    final long[] filter;

    Lookup(Perm of) {
      int[] moved = of.moved;
      table = of.isDense() ? of.toArray() : null;
      filter = new long[table == null ? Integer.highestOneBit(moved.length / 2 + 1) : 0];
      for (int i = 0; i < moved.length && table == null; i++) {
        filter[(moved[i] >> 6) & (filter.length - 1)] |= 1L << moved[i];
      }
    }
  }

  /** The moved points in rising order, and the image of each. */
  final int[] moved;

  final int[] images;

  private final int size;
  private @Nullable Lookup lookup;
  private @Nullable Perm inverse;

  private Perm(int size, int[] moved, int[] images) {
    this.size = size;
    this.moved = moved;
    this.images = images;
  }

  /** Copies from a table of images. {@code moved} lists the moved points, and is taken over. */
  public static Perm of(int[] image, int[] moved) {
    sortMoved(image, moved);
    int[] images = new int[moved.length];
    for (int i = 0; i < moved.length; i++) {
      images[i] = image[moved[i]];
    }
    return new Perm(image.length, moved, images);
  }

  /** Takes over the moved points, in rising order, and their images. */
  public static Perm ofMoved(int size, int[] moved, int[] images) {
    return new Perm(size, moved, images);
  }

  /** Sorts the points that a table of images moves, and returns them. */
  public static int[] sortMoved(int[] image, int[] moved) {
    if (moved.length >= image.length / SCANNED_PER_SORTED) {
      for (int point = 0, next = 0; next < moved.length; point++) {
        if (image[point] != point) {
          moved[next++] = point;
        }
      }
    } else {
      Arrays.sort(moved);
    }
    return moved;
  }

  /** The number of points, moved or not. */
  public int size() {
    return size;
  }

  public int apply(int point) {
    Lookup fast = lookup;
    if (fast == null) {
      fast = new Lookup(this);
      lookup = fast;
    }
    if (fast.table != null) {
      return fast.table[point];
    } else if ((fast.filter[(point >> 6) & (fast.filter.length - 1)] & 1L << point) == 0) {
      return point;
    }
    return applyOnce(point);
  }

  /** As {@link #apply}, but it builds and keeps nothing. */
  public int applyOnce(int point) {
    int rank = rankOf(point);
    return rank < 0 ? point : images[rank];
  }

  /** The number of moved points. */
  public int support() {
    return moved.length;
  }

  /** The moved point with this rank. */
  public int moved(int rank) {
    return moved[rank];
  }

  /** The image of the moved point with this rank. */
  public int imageOfMoved(int rank) {
    return images[rank];
  }

  /** A new table with the image of each point. */
  public int[] toArray() {
    int[] table = Ints.identity(size);
    for (int rank = 0; rank < moved.length; rank++) {
      table[moved[rank]] = images[rank];
    }
    return table;
  }

  /** Makes a table of this permutation's images the identity again. */
  public void undoIn(int[] image) {
    for (int point : moved) {
      image[point] = point;
    }
  }

  /** For each moved point, the rank of its image. */
  public int[] ranksOfImages() {
    if (moved.length == size) {
      return images.clone();
    }
    int[] ranks = new int[moved.length];
    // A table of all ranks pays unless few points move.
    int[] rankOfPoint = new int[moved.length > size / 128 ? size : 0];
    for (int rank = 0; rank < moved.length && rankOfPoint.length > 0; rank++) {
      rankOfPoint[moved[rank]] = rank;
    }
    for (int rank = 0; rank < moved.length; rank++) {
      ranks[rank] = rankOfPoint.length > 0 ? rankOfPoint[images[rank]] : rankOf(images[rank]);
    }
    return ranks;
  }

  public Perm inverse() {
    Perm known = inverse;
    if (known == null) {
      int[] preimages = new int[moved.length];
      int[] ranks = ranksOfImages();
      for (int rank = 0; rank < moved.length; rank++) {
        preimages[ranks[rank]] = moved[rank];
      }
      known = new Perm(size, moved, preimages);
      inverse = known;
    }
    return known;
  }

  boolean isDense() {
    return (long) moved.length * DENSE_FRACTION >= size;
  }

  boolean movesAny(int[] points) {
    for (int point : points) {
      if (apply(point) != point) {
        return true;
      }
    }
    return false;
  }

  /** Few fixed points leave few places to look, so a dense one is read in about constant time. */
  private int rankOf(int point) {
    int from = Math.max(0, point - (size - moved.length));
    return Arrays.binarySearch(moved, from, Math.min(moved.length, point + 1), point);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Perm other
        && size == other.size
        && Arrays.equals(moved, other.moved)
        && Arrays.equals(images, other.images);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(moved) + Arrays.hashCode(images);
  }
}
