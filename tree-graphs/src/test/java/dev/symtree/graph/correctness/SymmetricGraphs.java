package dev.symtree.graph.correctness;

import dev.symtree.graph.Graph;
import dev.symtree.graph.GraphBuilder;
import dev.symtree.graph.family.GraphFamilies;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Random graphs that refinement does not settle, as nested constructions on symmetric atoms.
 *
 * <p>Two sources of randomness take part. The shape picks the constructions, and the twist picks
 * details that refinement cannot see, so two twists of one shape make a hard pair.
 */
final class SymmetricGraphs {
  /** Two graphs that look alike, and may or may not be isomorphic. */
  record Pair(Graph first, Graph second) {}

  private static final String[] VALUES = {"", "a", "b"};

  private final Mix mix;
  private final SplittableRandom shape;
  private final SplittableRandom twist;

  private SymmetricGraphs(Mix mix, long shape, long twist) {
    this.mix = mix;
    this.shape = new SplittableRandom(shape);
    this.twist = new SplittableRandom(twist);
  }

  static Graph graph(Mix mix, int maxVertices, long seed) {
    return twisted(mix, maxVertices, seed, seed);
  }

  static Pair pair(Mix mix, int maxVertices, long seed) {
    Graph first = graph(mix, maxVertices, seed);
    Graph second = twisted(mix, maxVertices, seed, ~seed);
    SplittableRandom random = new SplittableRandom(seed).split();
    if (random.nextInt(3) == 0) {
      second = Constructions.withOneSwap(second, random);
    }
    return new Pair(first, second);
  }

  private static Graph twisted(Mix mix, int maxVertices, long shape, long twist) {
    long mixedShape = 31 * shape + mix.toString().hashCode();
    return Constructions.shuffled(
        new SymmetricGraphs(mix, mixedShape, twist).make(maxVertices), twist);
  }

  private Graph make(int room) {
    if (room < 4 || (room < 40 && shape.nextInt(4) == 0)) {
      return atom(room);
    }
    int factor = 2 + shape.nextInt(Math.min(room / 2 - 1, shape.nextInt(5) == 0 ? 24 : 3));
    int rest = room / factor;
    return switch (shape.nextInt(12)) {
      case 0, 1 -> copies(factor, rest);
      case 2 -> Constructions.union(List.of(make(rest), make(room - rest)));
      case 3 -> Constructions.join(make(rest), make(room - rest), label());
      case 4 -> Constructions.complement(make(room));
      case 5 -> Constructions.cartesianProduct(make(factor), make(rest));
      case 6 -> Constructions.lexicographicProduct(make(factor), make(rest));
      case 7 -> Constructions.lexicographicProduct(make(rest), make(factor));
      case 8 -> Constructions.withTwins(make(rest), factor);
      case 9 -> Constructions.withPendants(make(rest), tree(factor - 1), flip(), label());
      default -> cover(make(rest), factor);
    };
  }

  /** Components that are equal or only look so. */
  private Graph copies(int count, int room) {
    long sharedShape = shape.nextLong();
    List<Graph> parts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      parts.add(new SymmetricGraphs(mix, sharedShape, twist.nextInt(2)).make(room));
    }
    return Constructions.union(parts);
  }

  /** Few shifted edges leave much symmetry, and many leave little. */
  private Graph cover(Graph base, int sheets) {
    int rarity = flip() ? 1 : 1 + base.edgeCount() / 2;
    return Constructions.cover(
        base, sheets, (from, to) -> twist.nextInt(rarity) == 0 ? twist.nextInt(sheets) : 0);
  }

  private Graph atom(int room) {
    int size = room - shape.nextInt(1 + room / 3);
    return switch (shape.nextInt(room >= 16 ? 7 : 5)) {
      case 0, 1 -> circulant(size);
      case 2 -> invariantUnderRandomGroup(size);
      case 3 -> unionOfPermutations(size);
      case 4 -> tree(size);
      default -> familyMember(room);
    };
  }

  private Graph circulant(int size) {
    GraphBuilder graph = Graph.builder(size).directed(mix.directed());
    int period = size % 2 == 0 && flip() ? 2 : 1;
    for (int residue = 0; residue < period; residue++) {
      String color = color();
      for (int vertex = residue; vertex < size; vertex += period) {
        graph.color(vertex, color);
      }
    }
    for (int steps = shape.nextInt(4); steps > 0; steps--) {
      int step = twist.nextInt(size);
      String label = label();
      for (int vertex = 0; vertex < size; vertex++) {
        graph.addEdge(vertex, (vertex + step) % size, label);
      }
    }
    return restricted(graph.build());
  }

  /** Regular, and mostly rigid. */
  private Graph unionOfPermutations(int size) {
    GraphBuilder graph = Graph.builder(size).directed(mix.directed());
    for (int count = 1 + shape.nextInt(2); count > 0; count--) {
      int[] image = Constructions.randomPermutation(size, twist);
      String label = label();
      for (int vertex = 0; vertex < size; vertex++) {
        graph.addEdge(vertex, image[vertex], label);
      }
    }
    return restricted(graph.build());
  }

  /** The orbits of a few random edges under two random involutions, or under one permutation. */
  private Graph invariantUnderRandomGroup(int size) {
    List<int[]> generators =
        flip()
            ? List.of(Constructions.randomPermutation(size, shape))
            : List.of(involution(size), involution(size));
    GraphBuilder graph = Graph.builder(size).directed(mix.directed());
    for (int count = 1 + shape.nextInt(4); count > 0; count--) {
      String label = label();
      for (int pair : orbit(shape.nextInt(size * size), size, generators)) {
        graph.addEdge(pair / size, pair % size, label);
      }
    }
    String color = color();
    orbit(0, size, generators).forEach(pair -> graph.color(pair / size, color));
    return restricted(graph.build());
  }

  private int[] involution(int size) {
    int[] order = Constructions.randomPermutation(size, shape);
    int[] image = new int[size];
    for (int i = 0; i < size; i++) {
      image[order[i]] = order[Math.min(i ^ 1, size - 1)];
    }
    return image;
  }

  private static Set<Integer> orbit(int start, int size, List<int[]> generators) {
    Set<Integer> orbit = new HashSet<>(List.of(start));
    Deque<Integer> open = new ArrayDeque<>(orbit);
    while (!open.isEmpty()) {
      int pair = open.pop();
      for (int[] image : generators) {
        int next = image[pair / size] * size + image[pair % size];
        if (orbit.add(next)) {
          open.push(next);
        }
      }
    }
    return orbit;
  }

  private Graph tree(int size) {
    GraphBuilder tree = Graph.builder(size).directed(mix.directed());
    for (int vertex = 1; vertex < size; vertex++) {
      int parent = shape.nextInt(1 + vertex / 2);
      boolean odd = shape.nextInt(4) == 0;
      tree.addEdge(odd ? vertex : parent, odd ? parent : vertex, flip() ? "" : label());
      switch (shape.nextInt(8)) {
        case 0 -> tree.color(vertex, color());
        case 1 -> tree.addEdge(vertex, vertex);
        case 2 -> tree.addEdge(parent, vertex, label());
        default -> {}
      }
    }
    return restricted(tree.build());
  }

  private Graph familyMember(int room) {
    List<String> specs = new ArrayList<>(List.of("latin-square:order=4", "hypercube:dimension=4"));
    if (room >= 25) {
      specs.add("latin-square:order=5");
      specs.add("grid:width=4,height=6,torus");
    }
    if (room >= 36) {
      specs.add("latin-square:order=6,moves=9");
    }
    String spec = specs.get(shape.nextInt(specs.size()));
    Graph member = GraphFamilies.generate(spec + (twist.nextBoolean() ? ",partner" : ""));
    return mix.directed() ? Constructions.asDigraph(member) : member;
  }

  /** Without the loops and parallel edges that the mix forbids. */
  private Graph restricted(Graph graph) {
    GraphBuilder result = Graph.builder(graph.vertexCount()).directed(graph.isDirected());
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      result.color(vertex, graph.color(vertex));
    }
    Set<List<Integer>> joined = new HashSet<>();
    graph.forEachEdge(
        (from, to, label) -> {
          if ((from != to || mix.loops()) && (joined.add(List.of(from, to)) || mix.parallel())) {
            result.addEdge(from, to, label);
          }
        });
    return result.build();
  }

  private boolean flip() {
    return shape.nextBoolean();
  }

  private String color() {
    return mix.colors() ? VALUES[shape.nextInt(VALUES.length)] : "";
  }

  private String label() {
    return mix.labels() ? VALUES[shape.nextInt(VALUES.length)] : "";
  }
}
