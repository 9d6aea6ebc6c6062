package dev.symtree.lab.draw;

import java.util.HashMap;
import java.util.Map;

/**
 * The fills of the leaves in one picture. Orange belongs to the match alone. Other colours get
 * theirs in the order of drawing, each far from the last, so that neighbours differ plainly.
 */
final class LeafFills {
  static final String MATCH = "#e8590c";

  /** Hues in degrees, from yellow-green to purple. */
  private static final int FIRST_HUE = 75;

  private static final int HUES = 235;
  private static final double GOLDEN_STEP = 0.381966;
  private static final double[] LIGHTNESS = {0.55, 0.8, 0.32};

  private final Map<Long, String> fills = new HashMap<>();

  void reserveMatch(long color) {
    fills.put(color, MATCH);
  }

  String of(long color) {
    int rank = fills.size();
    return fills.computeIfAbsent(color, key -> fill(rank));
  }

  static String fill(int rank) {
    double hue = FIRST_HUE + HUES * (rank * GOLDEN_STEP % 1);
    double lightness = LIGHTNESS[rank % LIGHTNESS.length];
    return String.format(
        "#%02x%02x%02x",
        channel(hue, 0, lightness), channel(hue, 120, lightness), channel(hue, 240, lightness));
  }

  /** A channel is full within 60 degrees of its own hue, and empty beyond 120. */
  private static int channel(double hue, int ownHue, double lightness) {
    double distance = Math.abs(Math.IEEEremainder(hue - ownHue, 360));
    double share = Math.max(-1, Math.min(1, (90 - distance) / 30));
    return (int) (255 * (lightness + 0.75 * Math.min(lightness, 1 - lightness) * share));
  }
}
