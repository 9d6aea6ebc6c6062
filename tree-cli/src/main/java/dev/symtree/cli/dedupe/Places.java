package dev.symtree.cli.dedupe;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** Turns a graph's position among all inputs into its input and its number there. */
final class Places {
  /** An input as it was typed, and one of its graphs, counted from 1. */
  record Place(String input, long graph) {
    String label() {
      return (input.equals("-") ? "stdin" : input) + ":" + graph;
    }
  }

  private final NavigableMap<Long, String> inputByStart = new TreeMap<>();

  /** An input without graphs gives way to the next, which has the same start. */
  void start(String input, long position) {
    inputByStart.put(position, input);
  }

  Place of(long position) {
    Map.Entry<Long, String> input = Objects.requireNonNull(inputByStart.floorEntry(position));
    return new Place(input.getValue(), position - input.getKey() + 1);
  }
}
