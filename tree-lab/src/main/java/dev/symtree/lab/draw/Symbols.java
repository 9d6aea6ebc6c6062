package dev.symtree.lab.draw;

import java.util.List;
import java.util.Locale;

/** What each kind of node looks like, in the trees and in the legend. */
final class Symbols {
  static final String STYLE_SHEET =
      """
      text { font: 12px sans-serif; fill: #222 }
      polyline { fill: none }
      .headline { font-size: 16px; font-weight: bold }
      .name { font-weight: bold; text-anchor: middle }
      .cost { fill: #555; text-anchor: middle }
      .count { font-size: 9px; fill: #444; text-anchor: middle }
      .level { font-size: 10px; fill: #777; text-anchor: end }
      .guide { stroke: #eee }
      .edge { stroke: #33475b; stroke-width: 1.2 }
      .faint { stroke: #c3c8ce }
      .skipped { stroke-dasharray: 2 4 }
      .route { stroke: #e8590c; stroke-width: 2.5 }
      .pair { stroke: #e8590c; stroke-dasharray: 6 4 }
      .inner { fill: #fff; stroke: #33475b; stroke-width: 1.4 }
      .leaf { stroke: #33475b }
      .unexplored { fill: #d5d9de }
      .partly { fill: #dcebfa; stroke: #4a82b8 }
      .wholly { fill: #4a82b8; stroke: #2b5c8a }
      .match { fill: none; stroke: #e8590c; stroke-width: 2.5 }
      .mark { fill: none; stroke: #862e9c; stroke-width: 2.5 }
      .label { font-weight: bold; fill: #862e9c; stroke: #fff; stroke-width: 3; paint-order: stroke }
      """;
  static final int LEGEND_WIDTH = 860;

  private static final int MAX_LABEL_LENGTH = 20;

  private Symbols() {}

  static void inner(Svg svg, int x, int y) {
    svg.circle("inner", x, y, 4);
  }

  /** Equal colours look equal. Distant others may look alike, so the tip has the fingerprint. */
  static void leaf(Svg svg, int x, int y, String fill, long color) {
    svg.dot("leaf", x, y, 6, fill, "colour " + color);
  }

  static void unexplored(Svg svg, int x, int y) {
    svg.circle("unexplored", x, y, 4);
  }

  static void fold(Svg svg, int x, int y, boolean whollyExplored) {
    svg.triangle(whollyExplored ? "wholly" : "partly", x, y - 4, 11, 18);
  }

  static void ring(Svg svg, String style, int x, int y) {
    svg.circle(style, x, y, 9);
  }

  static void mark(Svg svg, int x, int y, String label) {
    ring(svg, "mark", x, y);
    svg.text("label", x + 13, y - 5, Titles.shorten(label, MAX_LABEL_LENGTH));
  }

  static void legend(Svg svg, int left, int y) {
    inner(svg, left, y);
    int x = caption(svg, left, y, "explored");
    leaf(svg, x, y, LeafFills.fill(1), 1);
    x = caption(svg, x, y, "leaf, by colour");
    unexplored(svg, x, y);
    x = caption(svg, x, y, "unexplored");
    fold(svg, x, y - 5, false);
    x = caption(svg, x, y, "folded, partly explored");
    fold(svg, x, y - 5, true);
    x = caption(svg, x, y, "folded, all explored");
    ring(svg, "match", x, y);
    caption(svg, x, y, "match");
  }

  /** A count in at most five characters, such as 950, 1.2k or 34M. */
  static String brief(long count) {
    double value = (double) count;
    int unit = 0;
    for (; value >= 999.5; unit++) {
      value /= 1000;
    }
    String pattern = unit > 0 && value < 9.95 ? "%.1f%s" : "%.0f%s";
    return String.format(Locale.ROOT, pattern, value, List.of("", "k", "M", "G").get(unit));
  }

  /** Returns where the next entry starts. */
  private static int caption(Svg svg, int x, int y, String text) {
    svg.text("caption", x + 16, y + 4, text);
    return x + 52 + 6 * text.length();
  }
}
