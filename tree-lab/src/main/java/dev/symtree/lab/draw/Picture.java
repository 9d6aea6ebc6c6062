package dev.symtree.lab.draw;

import static java.util.Objects.requireNonNull;

import dev.symtree.core.Oracle;
import dev.symtree.lab.draw.Panel.Point;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Lays out the page: a headline, the two trees side by side on shared levels, and a legend. */
public final class Picture {
  private static final int MARGIN = 20;
  private static final int AXIS_WIDTH = 56;
  private static final int GAP = 40;
  private static final int MIN_PANEL_WIDTH = (Symbols.LEGEND_WIDTH - AXIS_WIDTH - GAP) / 2;
  private static final int NAMES_Y = 62;
  private static final int ROOT_Y = 104;
  private static final int ROW_HEIGHT = 34;
  private static final int SKIP_HEIGHT = 24;

  /** Shallow trees tend to be wide, and their edges need room to fan out. */
  private static final int MIN_TREE_HEIGHT = 150;

  /** Generous widths of a character, as no font can be measured here. */
  private static final int NAME_CHARACTER = 8;

  private static final int HEADLINE_CHARACTER = 9;

  private Picture() {}

  /** The page for a search that explored two trees. */
  public static String svg(
      WatchedSearch search, String headline, String firstName, String secondName, int width) {
    int room = (width - AXIS_WIDTH - GAP - MARGIN) / 2;
    int[] leaves = search.matchingLeaves();
    LeafFills fills = new LeafFills();
    if (leaves[0] != Oracle.NONE) {
      fills.reserveMatch(search.trees().get(0).nodes().color(leaves[0]));
    }
    return svg(
        headline,
        new Panel(firstName, search.trees().get(0), leaves[0], room, fills),
        new Panel(secondName, search.trees().get(1), leaves[1], room, fills));
  }

  private static String svg(String headline, Panel first, Panel second) {
    int panelWidth = Math.max(MIN_PANEL_WIDTH, Math.max(first.width(), second.width()));
    int width = AXIS_WIDTH + 2 * panelWidth + GAP + MARGIN;
    NavigableMap<Integer, Integer> rows = rows(IntStream.concat(first.depths(), second.depths()));
    Svg svg = new Svg();
    svg.text("headline", MARGIN, 30, Titles.shorten(headline, width / HEADLINE_CHARACTER));
    svg.text("level", AXIS_WIDTH - 10, ROOT_Y - 18, "level");
    rows.forEach(
        (depth, y) -> {
          svg.text("level", AXIS_WIDTH - 10, y + 3, depth.toString());
          svg.lines("guide", AXIS_WIDTH, y, width - MARGIN, y);
        });
    Optional<Point> from = draw(svg, first, second.name(), AXIS_WIDTH, panelWidth, rows);
    Optional<Point> to =
        draw(svg, second, first.name(), AXIS_WIDTH + panelWidth + GAP, panelWidth, rows);
    int floor = rows.lastEntry().getValue() + ROW_HEIGHT;
    if (from.isPresent() && to.isPresent()) {
      Point a = from.get();
      Point b = to.get();
      svg.lines("pair", a.x(), a.y() + 10, a.x(), floor, b.x(), floor, b.x(), b.y() + 10);
    }
    Symbols.legend(svg, AXIS_WIDTH, floor + ROW_HEIGHT);
    return svg.document(width, floor + ROW_HEIGHT + MARGIN, headline, Symbols.STYLE_SHEET);
  }

  private static Optional<Point> draw(
      Svg svg, Panel panel, String otherName, int left, int width, Map<Integer, Integer> rows) {
    int middle = left + width / 2;
    svg.text(
        "name", middle, NAMES_Y, Titles.shorten(panel.name(), otherName, width / NAME_CHARACTER));
    String cost = String.format(Locale.ROOT, "%,d explored", panel.explored());
    svg.text("cost", middle, NAMES_Y + 17, cost);
    return panel.draw(svg, middle - panel.width() / 2, depth -> requireNonNull(rows.get(depth)));
  }

  /** The y of each depth. Levels on which nothing is shown shrink to one small gap. */
  private static NavigableMap<Integer, Integer> rows(IntStream depths) {
    NavigableMap<Integer, Integer> rows = new TreeMap<>(Map.of(0, ROOT_Y));
    int[] belowRoot = depths.filter(depth -> depth > 0).distinct().sorted().toArray();
    int rowHeight = Math.max(ROW_HEIGHT, MIN_TREE_HEIGHT / Math.max(1, belowRoot.length));
    for (int depth : belowRoot) {
      int skip = rows.lastKey() == depth - 1 ? 0 : SKIP_HEIGHT;
      rows.put(depth, rows.lastEntry().getValue() + rowHeight + skip);
    }
    return rows;
  }
}
