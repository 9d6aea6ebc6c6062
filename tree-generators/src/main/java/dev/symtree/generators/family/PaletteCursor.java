package dev.symtree.generators.family;

import dev.symtree.core.Cursor;

/** A cursor whose leaves take their colours from a {@link Palette}. */
abstract class PaletteCursor implements Cursor {
  private final Palette palette;

  PaletteCursor(Palette palette) {
    this.palette = palette;
  }

  /** The number of this leaf, which it shares with exactly the leaves of its orbit. */
  abstract long leaf();

  @Override
  public final long color() {
    return palette.fingerprint(leaf());
  }

  @Override
  public final boolean hasSameColorAs(Cursor other) {
    return other instanceof PaletteCursor that
        ? leaf() == that.leaf() && palette.isSameAs(that.palette)
        : color() == other.color();
  }
}
