package dev.symtree.graph.cosets;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** The text of {@link FormRules}, followed word for word: it tries every labelling. */
final class WrittenRules {
  private record Join(int owner, int other) {}

  private final Node node;
  private final List<Integer> open = new ArrayList<>();
  private final Map<Integer, List<Integer>> neighbors = new HashMap<>();
  private final Map<Integer, List<Integer>> parents = new HashMap<>();
  private final Map<Integer, Set<Integer>> roots = new HashMap<>();

  /** The small cells by number, and then the determined ones. */
  private final List<Integer> owners = new ArrayList<>();

  private final List<Join> joins = new ArrayList<>();
  private final int smallCount;
  private final int[] labelOf;

  private int[] leastPictures = {};

  /** After {@link #tryAll}: an order with the least pictures, and the number of such orders. */
  int[] order = {};

  long ties;

  WrittenRules(Node node) {
    this.node = node;
    labelOf = new int[node.graph.size];
    for (int cell = 0; cell < labelOf.length; cell += size(cell)) {
      if (size(cell) > 1) {
        open.add(cell);
        parents.put(cell, new ArrayList<>());
        roots.put(cell, new TreeSet<>(size(cell) <= 4 ? Set.of(cell) : Set.of()));
      }
      for (int index = 0; index < size(cell); index++) {
        labelOf[node.vertexAt[cell + index]] = index;
      }
    }
    open.forEach(a -> neighbors.put(a, open.stream().filter(b -> !isTrivial(a, b)).toList()));
    numberSmallCells();
    smallCount = owners.size();
    determineLargeCells();
    for (int owner : owners) {
      parents.get(owner).forEach(parent -> joins.add(new Join(owner, parent)));
      neighbors.get(owner).stream()
          .filter(other -> owners.subList(0, owners.indexOf(owner) + 1).contains(other))
          .filter(other -> !parents.get(owner).contains(other))
          .forEach(other -> joins.add(new Join(owner, other)));
    }
    joins.sort(comparing(join -> rootsOf(join).map(owners::indexOf).max().orElseThrow()));
  }

  boolean applies() {
    return owners.size() == open.size()
        && open.stream().allMatch(cell -> size(cell) <= 1024)
        && joins.stream().allMatch(this::isAffordable);
  }

  double labellings() {
    return labellings(owners.stream().limit(smallCount).mapToInt(cell -> cell));
  }

  void tryAll() {
    for (int labelling = 0; labelling < labellings(); labelling++) {
      int rest = labelling;
      for (int cell : owners.subList(0, smallCount)) {
        List<Integer> unlabelled = members(cell);
        for (int label = 0; label < size(cell); label++) {
          int choices = unlabelled.size();
          labelOf[unlabelled.remove(rest % choices)] = label;
          rest /= choices;
        }
      }
      for (int cell : owners.subList(smallCount, owners.size())) {
        List<Integer> sorted = members(cell);
        sorted.sort(comparing(vertex -> rows(vertex, parents.get(cell)), Arrays::compare));
        sorted.forEach(vertex -> labelOf[vertex] = sorted.indexOf(vertex));
      }
      keepIfLeast();
    }
  }

  private void keepIfLeast() {
    int[] vertexAt = new int[labelOf.length];
    for (int vertex = 0; vertex < labelOf.length; vertex++) {
      vertexAt[node.cellOf[vertex] + labelOf[vertex]] = vertex;
    }
    IntStream.Builder all = IntStream.builder();
    for (Join join : joins) {
      for (int label = 0; label < size(join.owner); label++) {
        Arrays.stream(row(vertexAt[join.owner + label], join.other)).forEach(all);
      }
    }
    int[] pictures = all.build().toArray();
    int comparison = ties == 0 ? -1 : Arrays.compare(pictures, leastPictures);
    if (comparison < 0) {
      leastPictures = pictures;
      order = vertexAt;
      ties = 0;
    }
    ties += comparison <= 0 ? 1 : 0;
  }

  private void numberSmallCells() {
    List<Integer> reached = new ArrayList<>();
    int next = 0;
    for (int start : open) {
      if (!reached.contains(start)) {
        reached.add(start);
      }
      for (; next < reached.size(); next++) {
        neighbors.get(reached.get(next)).stream()
            .filter(cell -> !reached.contains(cell))
            .forEach(reached::add);
      }
    }
    Collections.reverse(reached);
    reached.stream().filter(cell -> size(cell) <= 4).forEach(owners::add);
  }

  private void determineLargeCells() {
    for (List<Integer> offered = List.copyOf(owners); !offered.isEmpty(); ) {
      List<Integer> determined = new ArrayList<>();
      for (int cell : open.stream().filter(cell -> !owners.contains(cell)).toList()) {
        List<Integer> taken = parents.get(cell);
        for (int other : neighbors.get(cell).stream().filter(offered::contains).toList()) {
          long before = distinctRows(cell);
          taken.add(other);
          if (distinctRows(cell) > before) {
            roots.get(cell).addAll(roots.get(other));
          } else {
            taken.remove(taken.size() - 1);
          }
        }
        if (distinctRows(cell) == size(cell)) {
          determined.add(cell);
        }
      }
      owners.addAll(determined);
      offered = determined;
    }
  }

  private boolean isAffordable(Join join) {
    double labellings = labellings(rootsOf(join));
    int arcs = size(join.owner) * row(node.vertexAt[join.owner], join.other).length;
    return labellings <= 16_384 && labellings * arcs <= 4_194_304;
  }

  private IntStream rootsOf(Join join) {
    return IntStream.of(join.owner, join.other)
        .flatMap(cell -> roots.get(cell).stream().mapToInt(root -> root))
        .distinct();
  }

  private double labellings(IntStream cells) {
    return cells
        .flatMap(cell -> IntStream.rangeClosed(1, size(cell)))
        .asDoubleStream()
        .reduce(1, (a, b) -> a * b);
  }

  private long distinctRows(int cell) {
    return members(cell).stream()
        .map(vertex -> Arrays.toString(rows(vertex, parents.get(cell))))
        .distinct()
        .count();
  }

  private int[] rows(int vertex, List<Integer> cells) {
    return cells.stream().flatMapToInt(cell -> Arrays.stream(row(vertex, cell))).toArray();
  }

  private int[] row(int vertex, int cell) {
    int[] row = new int[node.graph.degree(vertex)];
    int length = 0;
    for (int slot = node.graph.offsets[vertex]; slot < node.graph.offsets[vertex + 1]; slot++) {
      int target = node.graph.targets[slot];
      if (node.cellOf[target] == cell) {
        row[length++] = labelOf[target] * 100 + node.graph.type(slot);
      }
    }
    Arrays.sort(row, 0, length);
    return Arrays.copyOf(row, length);
  }

  private boolean isTrivial(int cell, int other) {
    int vertex = node.vertexAt[cell];
    return members(other).stream()
            .filter(target -> target != vertex)
            .map(target -> node.sample.type(vertex, target))
            .distinct()
            .count()
        == 1;
  }

  private List<Integer> members(int cell) {
    return new ArrayList<>(Arrays.stream(node.vertexAt, cell, cell + size(cell)).boxed().toList());
  }

  private int size(int cell) {
    return node.cellSize[cell];
  }
}
