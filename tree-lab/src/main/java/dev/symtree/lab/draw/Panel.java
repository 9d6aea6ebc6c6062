package dev.symtree.lab.draw;

import dev.symtree.core.Exploration;
import dev.symtree.core.Oracle;
import dev.symtree.lab.draw.Glyph.Kind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One of the two trees in a picture. */
final class Panel {
  /** A strategy may mark any number of nodes, and each costs a path. */
  private static final int MAX_MARKS = 4;

  private final String name;
  private final Exploration nodes;
  private final int matchingLeaf;
  private final BitSet route = new BitSet();
  private final Glyph root;
  private final LeafFills fills;

  /** The matching leaf may be {@link Oracle#NONE}. */
  Panel(String name, ExploredTree tree, int matchingLeaf, int maxWidth, LeafFills fills) {
    this.fills = fills;
    this.name = name;
    this.nodes = tree.nodes();
    this.matchingLeaf = matchingLeaf;
    for (int node = matchingLeaf; node != Oracle.NONE; node = nodes.parent(node)) {
      route.set(node);
    }
    Stream<Integer> marked = nodes.marks().keySet().stream().sorted().limit(MAX_MARKS);
    Stream<Integer> matching = Stream.of(matchingLeaf).filter(leaf -> leaf != Oracle.NONE);
    this.root = Folding.fold(tree, Stream.concat(marked, matching).toList(), maxWidth);
  }

  /** A place in the picture. */
  record Point(int x, int y) {}

  String name() {
    return name;
  }

  int explored() {
    return nodes.size();
  }

  int width() {
    return root.width();
  }

  /** The depths that need a row. */
  IntStream depths() {
    return depths(root);
  }

  /** Draws the tree, and returns the place of the matching leaf if there is one. */
  Optional<Point> draw(Svg svg, int left, IntUnaryOperator rowAt) {
    List<Point> matches = new ArrayList<>();
    drawEdges(svg, root, left, rowAt);
    drawNodes(svg, root, left, rowAt, matches);
    return matches.stream().findAny();
  }

  private static IntStream depths(Glyph glyph) {
    IntStream below = glyph.children().stream().flatMapToInt(Panel::depths);
    int next = glyph.depth() + (glyph.children().isEmpty() ? 0 : 1);
    return IntStream.concat(IntStream.of(glyph.depth(), next), below);
  }

  private void drawEdges(Svg svg, Glyph glyph, int left, IntUnaryOperator rowAt) {
    int x = left + glyph.width() / 2;
    int y = rowAt.applyAsInt(glyph.depth());
    int childLeft = left;
    for (Glyph child : glyph.children()) {
      boolean isNode = child.kind() == Kind.INNER || child.kind() == Kind.LEAF;
      String style = child.kind() == Kind.UNEXPLORED ? "faint" : "edge";
      style = isNode && route.get(child.node()) ? "route" : style;
      int childX = childLeft + child.width() / 2;
      int nextY = rowAt.applyAsInt(glyph.depth() + 1);
      svg.lines(style, x, y, childX, isNode ? nextY : nextY - 4);
      if (child.depth() > glyph.depth() + 1) {
        svg.lines(style + " skipped", childX, nextY, childX, rowAt.applyAsInt(child.depth()));
      }
      drawEdges(svg, child, childLeft, rowAt);
      childLeft += child.width();
    }
  }

  private void drawNodes(
      Svg svg, Glyph glyph, int left, IntUnaryOperator rowAt, List<Point> matches) {
    int childLeft = left;
    for (Glyph child : glyph.children()) {
      drawNodes(svg, child, childLeft, rowAt, matches);
      childLeft += child.width();
    }
    int x = left + glyph.width() / 2;
    int y = rowAt.applyAsInt(glyph.depth());
    switch (glyph.kind()) {
      case UNEXPLORED -> {
        Symbols.unexplored(svg, x, y);
        if (glyph.count() > 1) {
          svg.text("count", x, y + 15, "×" + Symbols.brief(glyph.count()));
        }
      }
      case PARTLY_EXPLORED, WHOLLY_EXPLORED -> {
        Symbols.fold(svg, x, y, glyph.kind() == Kind.WHOLLY_EXPLORED);
        svg.text("count", x, y + 25, Symbols.brief(glyph.count()));
      }
      case INNER, LEAF -> {
        drawExplored(svg, glyph, x, y);
        if (glyph.node() == matchingLeaf) {
          Symbols.ring(svg, "match", x, y);
          matches.add(new Point(x, y));
        }
      }
    }
  }

  private void drawExplored(Svg svg, Glyph glyph, int x, int y) {
    if (glyph.kind() == Kind.LEAF) {
      long color = nodes.color(glyph.node());
      Symbols.leaf(svg, x, y, fills.of(color), color);
    } else {
      Symbols.inner(svg, x, y);
    }
    String label = nodes.marks().get(glyph.node());
    if (label != null) {
      Symbols.mark(svg, x, y, label);
    }
  }
}
