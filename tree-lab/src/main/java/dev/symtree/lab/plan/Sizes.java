package dev.symtree.lab.plan;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads lists such as {@code 4,6,9}, {@code 8..24}, {@code 8..24+2} or {@code 16..4096x4}. */
public final class Sizes {
  private static final Pattern ITEM =
      Pattern.compile("(\\d{1,9})(?:\\.\\.(\\d{1,9})(?:([+x])(\\d{1,9}))?)?");
  private static final int MOST = 10_000;

  private Sizes() {}

  /** The numbers of the list, ascending and each once. */
  public static List<Integer> parse(String text) {
    SortedSet<Integer> sizes = new TreeSet<>();
    for (String item : Splitter.on(',').trimResults().split(text)) {
      Matcher parts = ITEM.matcher(item);
      checkArgument(
          parts.matches(), "'%s' is no number or range such as 12, 8..24+2 or 16..4096x4", item);
      long first = Long.parseLong(parts.group(1));
      long last = parts.group(2) == null ? first : Long.parseLong(parts.group(2));
      long step = parts.group(4) == null ? 1 : Long.parseLong(parts.group(4));
      long factor = "x".equals(parts.group(3)) ? step : 1;
      long summand = "x".equals(parts.group(3)) ? 0 : step;
      checkArgument(
          first <= last && first * factor + summand > first, "the range '%s' does not rise", item);
      for (long size = first; size <= last; size = size * factor + summand) {
        sizes.add((int) size);
        checkArgument(sizes.size() <= MOST, "'%s' holds more than %s numbers", text, MOST);
      }
    }
    return List.copyOf(sizes);
  }
}
