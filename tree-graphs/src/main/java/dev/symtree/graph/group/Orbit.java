package dev.symtree.graph.group;

import dev.symtree.core.LongIntMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The orbit of a point as a Schreier tree, which spells a group element for each member. */
final class Orbit {
  static final int ABSENT = LongIntMap.ABSENT;

  /** A shortcut stands for so many steps of the tree. */
  private static final int SHORTCUT_STEPS = 8;

  private static final int MAX_SHORTCUTS = 16;

  private final LongIntMap indexOf = new LongIntMap();
  private int[] points = new int[2];
  private int[] parents = new int[2];

  /** For each member but the root, the generator that takes its parent to it. */
  private Perm[] labels = new Perm[2];

  private Orbit(int root, List<Perm> shortcuts, Generators generators) {
    points[0] = root;
    indexOf.put(root, 0);
    List<Perm> steps = new ArrayList<>();
    for (int index = 0; index < size(); index++) {
      steps.clear();
      for (int i = shortcuts.size() - 1; i >= 0; i--) {
        steps.add(shortcuts.get(i));
      }
      generators.addMoving(points[index], steps);
      for (int i = 0; i < steps.size(); i++) {
        reach(steps.get(i).apply(points[index]), index, steps.get(i));
      }
    }
  }

  /** Builds a tree of about logarithmic depth: in a long cycle each element would cost a tour. */
  static Orbit of(int root, Generators generators, Product workspace) {
    List<Perm> shortcuts = new ArrayList<>();
    Orbit orbit = new Orbit(root, shortcuts, generators);
    int depthLimit = SHORTCUT_STEPS + 2 * (32 - Integer.numberOfLeadingZeros(orbit.size()));
    while (shortcuts.size() < MAX_SHORTCUTS) {
      int[] deepest = orbit.pathTo(orbit.size() - 1);
      if (deepest.length <= depthLimit) {
        break;
      }
      orbit.thenElementTo(deepest[SHORTCUT_STEPS - 1], workspace);
      shortcuts.add(workspace.take());
      orbit = new Orbit(root, shortcuts, generators);
    }
    return orbit;
  }

  static Orbit of(int root, List<Perm> generators, Product workspace) {
    return of(root, new Generators.Listed(generators), workspace);
  }

  int size() {
    return indexOf.size();
  }

  int point(int index) {
    return points[index];
  }

  int indexOf(int point) {
    return indexOf.get(point);
  }

  /** Multiplies by the element that takes the root to a member. */
  void thenElementTo(int index, Product product) {
    for (int step : pathTo(index)) {
      product.then(labels[step]);
    }
  }

  /** Multiplies by the inverse of the element that takes the root to a member. */
  void thenElementFrom(int index, Product product) {
    for (int at = index; at != 0; at = parents[at]) {
      product.thenInverse(labels[at]);
    }
  }

  /** What {@link #thenElementFrom} does to one point. */
  int applyElementFrom(int index, int point) {
    int image = point;
    for (int at = index; at != 0; at = parents[at]) {
      image = labels[at].inverse().apply(image);
    }
    return image;
  }

  boolean allElementsFix(int point) {
    for (int index = 1; index < size(); index++) {
      if (labels[index].apply(point) != point) {
        return false;
      }
    }
    return true;
  }

  boolean isClosedUnder(List<Perm> generators) {
    for (Perm generator : generators) {
      for (int index = 0; index < size(); index++) {
        if (indexOf(generator.apply(points[index])) == ABSENT) {
          return false;
        }
      }
    }
    return true;
  }

  private void reach(int point, int parent, Perm label) {
    int index = size();
    if (point != points[parent] && indexOf.putIfAbsent(point, index) == ABSENT) {
      if (index == points.length) {
        points = Arrays.copyOf(points, 2 * index);
        parents = Arrays.copyOf(parents, 2 * index);
        labels = Arrays.copyOf(labels, 2 * index);
      }
      points[index] = point;
      parents[index] = parent;
      labels[index] = label;
    }
  }

  /** The members on the way from the root, which is left out, to one member. */
  private int[] pathTo(int index) {
    int length = 0;
    for (int at = index; at != 0; at = parents[at]) {
      length++;
    }
    int[] path = new int[length];
    for (int at = index; at != 0; at = parents[at]) {
      path[--length] = at;
    }
    return path;
  }
}
