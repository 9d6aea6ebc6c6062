package dev.symtree.graph.correctness;

import dev.symtree.graph.Graph;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Answers by trying mappings vertex by vertex. It shares no code and no idea with the engine. */
final class BruteForce {
  private final int size;

  /** The labels of all edges from one vertex to another; the diagonal also holds the colour. */
  private final String[][] entries;

  BruteForce(Graph graph) {
    size = graph.vertexCount();
    entries = new String[size][size];
    for (int from = 0; from < size; from++) {
      Arrays.fill(entries[from], "");
      entries[from][from] = graph.color(from) + "/";
      for (int i = 0; i < graph.degree(from); i++) {
        int to = graph.neighbor(from, i);
        entries[from][to] += "(" + graph.edgeLabel(from, i) + ")";
      }
    }
  }

  String entry(int from, int to) {
    return entries[from][to];
  }

  boolean isIsomorphicTo(BruteForce other) {
    return size == other.size && new Attempt(other, 0, -1, -1).extend(0);
  }

  boolean mapsOnto(BruteForce other, int[] image) {
    boolean right = image.length == size && Arrays.stream(image).distinct().count() == size;
    for (int from = 0; right && from < size; from++) {
      for (int to = 0; to < size; to++) {
        right &= entries[from][to].equals(other.entries[image[from]][image[to]]);
      }
    }
    return right;
  }

  /** The product of the orbit lengths, as one vertex after the other is fixed. */
  BigInteger order() {
    BigInteger order = BigInteger.ONE;
    for (int vertex = 0; vertex < size; vertex++) {
      order = order.multiply(BigInteger.valueOf(orbit(vertex, vertex).size()));
    }
    return order;
  }

  List<List<Integer>> orbits() {
    List<List<Integer>> orbits = new ArrayList<>();
    for (int vertex = 0; vertex < size; vertex++) {
      int start = vertex;
      if (orbits.stream().noneMatch(orbit -> orbit.contains(start))) {
        orbits.add(orbit(vertex, 0));
      }
    }
    return orbits;
  }

  private List<Integer> orbit(int vertex, int fixed) {
    return IntStream.range(vertex, size)
        .filter(target -> new Attempt(this, fixed, vertex, target).extend(0))
        .boxed()
        .toList();
  }

  /** What any isomorphism keeps of a vertex. It only spares hopeless tries. */
  private int[] profiles() {
    int[] profiles = new int[size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        int pair = Objects.hash(entries[from][to], entries[to][from], entries[to][to]);
        profiles[from] += pair * pair;
      }
    }
    return profiles;
  }

  /** A search for a mapping that fixes the first vertices and takes one more to a given target. */
  private final class Attempt {
    private final BruteForce other;
    private final int[] profiles = profiles();
    private final int[] otherProfiles;
    private final int[] forced = new int[size];
    private final int[] image = new int[size];
    private final boolean[] used = new boolean[size];
    private final int[] sequence;

    Attempt(BruteForce other, int fixed, int vertex, int target) {
      this.other = other;
      otherProfiles = other.profiles();
      Arrays.setAll(forced, v -> v < fixed ? v : v == vertex ? target : -1);
      sequence = neighborsFirst();
    }

    boolean extend(int step) {
      if (step == size) {
        return true;
      }
      int vertex = sequence[step];
      for (int target = 0; target < size; target++) {
        image[vertex] = target;
        if (!used[target] && (forced[vertex] < 0 || forced[vertex] == target) && fits(step)) {
          used[target] = true;
          if (extend(step + 1)) {
            return true;
          }
          used[target] = false;
        }
      }
      return false;
    }

    private boolean fits(int step) {
      int vertex = sequence[step];
      boolean fits = profiles[vertex] == otherProfiles[image[vertex]];
      for (int i = 0; fits && i <= step; i++) {
        int earlier = sequence[i];
        fits =
            entries[vertex][earlier].equals(other.entries[image[vertex]][image[earlier]])
                && entries[earlier][vertex].equals(other.entries[image[earlier]][image[vertex]]);
      }
      return fits;
    }

    /** Forced vertices and then well-connected ones, so that wrong tries end early. */
    private int[] neighborsFirst() {
      int[] order = new int[size];
      int[] urgency = Arrays.stream(forced).map(target -> target < 0 ? 0 : size).toArray();
      for (int step = 0; step < size; step++) {
        int best = 0;
        for (int vertex = 0; vertex < size; vertex++) {
          best = urgency[vertex] > urgency[best] ? vertex : best;
        }
        order[step] = best;
        urgency[best] = Integer.MIN_VALUE;
        for (int vertex = 0; vertex < size; vertex++) {
          urgency[vertex] +=
              entries[best][vertex].isEmpty() && entries[vertex][best].isEmpty() ? 0 : 1;
        }
      }
      return order;
    }
  }
}
