package dev.symtree.lab.draw;

import java.util.Arrays;

/** Shortens texts in the middle. Paths, specs and headlines all say most at their end. */
final class Titles {
  private static final String GAP = "…";

  private Titles() {}

  static String shorten(String text, int room) {
    return shorten(text, text, room);
  }

  /** Also keeps the place at which a name first differs from the one beside it. */
  static String shorten(String text, String other, int room) {
    int[] letters = text.codePoints().toArray();
    if (letters.length <= room) {
      return text;
    }
    int head = room / 4;
    int tail = letters.length - (room - head - 1);
    int differs = Arrays.mismatch(letters, other.codePoints().toArray());
    if (differs < head || differs >= tail) {
      return part(letters, 0, head) + GAP + part(letters, tail, letters.length);
    }
    int from = differs - head / 2;
    int to = from + (room - 2) / 2;
    int end = Math.max(to, letters.length - (room - 2) / 2);
    return GAP
        + part(letters, from, to)
        + (end > to ? GAP : "")
        + part(letters, end, letters.length);
  }

  private static String part(int[] letters, int from, int to) {
    return new String(letters, from, to - from);
  }
}
