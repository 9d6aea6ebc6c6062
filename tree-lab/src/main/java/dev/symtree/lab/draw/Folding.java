package dev.symtree.lab.draw;

import static java.util.Objects.requireNonNull;

import dev.symtree.core.Exploration;
import dev.symtree.lab.draw.Glyph.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Fits an explored tree of any size into a width. The paths to the essential nodes are always
 * shown. Then subtrees are unfolded, the most explored first, for as long as there is room.
 */
final class Folding {
  /** A longer path to an essential node is shown by its top and its last step. */
  private static final int MAX_WHOLE_PATH = 12;

  private static final int TOP_OF_LONG_PATH = 4;

  /** Bounds the height of the picture, and every recursion over its glyphs. */
  private static final int MAX_ROWS = 16;

  /** A node that gets a glyph of its own. */
  private static final class Shown {
    final int node;
    final int row;
    final int unexplored;

    /** Which child of the shown node above leads here. */
    final int branch;

    final List<Shown> children = new ArrayList<>();

    /** The explored nodes below this one that are not in the subtree of a shown child. */
    int folded;

    Shown(ExploredTree tree, int node, int row, int branch) {
      this.node = node;
      this.row = row;
      this.branch = branch;
      this.unexplored = tree.unexploredChildren(node);
      this.folded = tree.size(node) - 1;
    }

    /** The width without the shown children. A fold alone stands for the unexplored too. */
    int ownWidth(boolean hasChildren, int foldedNodes) {
      int fold = foldedNodes > 0 ? Glyph.LABELLED_WIDTH : 0;
      if (hasChildren) {
        return fold + Glyph.unexploredWidth(unexplored);
      }
      return fold > 0 ? fold : Math.max(Glyph.NODE_WIDTH, Glyph.unexploredWidth(unexplored));
    }
  }

  private final ExploredTree tree;
  private final Exploration nodes;
  private final Map<Integer, Shown> shown = new LinkedHashMap<>();
  private final BitSet onEssentialPath = new BitSet();
  private final Shown root;
  private int width;

  private Folding(ExploredTree tree) {
    this.tree = tree;
    this.nodes = tree.nodes();
    this.root = new Shown(tree, 0, 0, 0);
    this.width = root.ownWidth(false, root.folded);
    shown.put(0, root);
  }

  /** The root's glyph. Only the paths to the essential nodes can make it wider than asked. */
  static Glyph fold(ExploredTree tree, List<Integer> essential, int maxWidth) {
    Folding folding = new Folding(tree);
    essential.stream()
        .sorted(Comparator.comparingInt(tree.nodes()::depth))
        .forEach(folding::showPathTo);
    folding.unfold(maxWidth);
    return folding.glyph(folding.root);
  }

  private void showPathTo(int end) {
    int length = nodes.depth(end);
    int[] path = new int[length + 1];
    for (int node = end; node != 0; node = nodes.parent(node)) {
      path[nodes.depth(node)] = node;
      onEssentialPath.set(node);
    }
    Shown above = root;
    for (int depth = 1; depth <= length; depth++) {
      Shown known = shown.get(path[depth]);
      if (known != null) {
        above = known;
      } else if (length <= MAX_WHOLE_PATH || depth <= TOP_OF_LONG_PATH || depth >= length - 1) {
        int branch = nodes.childIndex(path[nodes.depth(above.node) + 1]);
        Shown next = new Shown(tree, path[depth], above.row + 1, branch);
        attach(above, next);
        above = next;
      }
    }
  }

  private void unfold(int maxWidth) {
    PriorityQueue<Integer> candidates =
        new PriorityQueue<>(
            Comparator.<Integer>comparingInt(node -> -tree.size(node)).thenComparingInt(n -> n));
    shown.values().forEach(parent -> offerChildren(parent, candidates));
    while (!candidates.isEmpty()) {
      int node = candidates.remove();
      Shown parent = requireNonNull(shown.get(nodes.parent(node)));
      Shown child = new Shown(tree, node, parent.row + 1, nodes.childIndex(node));
      int growth = growth(parent, child);
      if (growth <= 0 || width + growth <= maxWidth) {
        attach(parent, child);
        offerChildren(child, candidates);
      }
    }
  }

  private void offerChildren(Shown parent, PriorityQueue<Integer> candidates) {
    if (parent.row < MAX_ROWS) {
      tree.children(parent.node).filter(c -> !onEssentialPath.get(c)).forEach(candidates::add);
    }
  }

  private int growth(Shown parent, Shown child) {
    return child.ownWidth(false, child.folded)
        + parent.ownWidth(true, parent.folded - tree.size(child.node))
        - parent.ownWidth(!parent.children.isEmpty(), parent.folded);
  }

  private void attach(Shown parent, Shown child) {
    width += growth(parent, child);
    parent.folded -= tree.size(child.node);
    parent.children.add(child);
    shown.put(child.node, child);
  }

  /** A glyph that stands for several children takes the place of the first of them. */
  private Glyph glyph(Shown at) {
    int depth = nodes.depth(at.node);
    List<Map.Entry<Integer, Glyph>> placed = new ArrayList<>();
    at.children.forEach(child -> placed.add(Map.entry(child.branch, glyph(child))));
    boolean foldAlone = at.children.isEmpty() && at.folded > 0;
    if (at.folded > 0) {
      int[] hidden = tree.children(at.node).filter(child -> !shown.containsKey(child)).toArray();
      boolean whole =
          !(foldAlone && at.unexplored > 0) && Arrays.stream(hidden).allMatch(tree::isExhausted);
      Kind kind = whole ? Kind.WHOLLY_EXPLORED : Kind.PARTLY_EXPLORED;
      int place = Arrays.stream(hidden).map(nodes::childIndex).min().orElseThrow();
      placed.add(Map.entry(place, new Glyph(kind, at.node, depth + 1, at.folded, List.of())));
    }
    if (at.unexplored > 0 && !foldAlone) {
      Set<Integer> taken = new HashSet<>();
      tree.children(at.node).forEach(child -> taken.add(nodes.childIndex(child)));
      int count = at.unexplored > 2 ? at.unexplored : 1;
      Glyph stub = new Glyph(Kind.UNEXPLORED, at.node, depth + 1, count, List.of());
      IntStream.iterate(0, index -> index + 1)
          .filter(index -> !taken.contains(index))
          .limit(at.unexplored / count)
          .forEach(index -> placed.add(Map.entry(index, stub)));
    }
    placed.sort(Map.Entry.comparingByKey());
    List<Glyph> children = placed.stream().map(Map.Entry::getValue).toList();
    return new Glyph(children.isEmpty() ? Kind.LEAF : Kind.INNER, at.node, depth, 1, children);
  }
}
