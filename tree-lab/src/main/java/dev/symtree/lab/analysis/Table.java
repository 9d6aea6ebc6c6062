package dev.symtree.lab.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Figures, formatted for reading.
 *
 * @param textColumns how many columns, from the left, hold words and not numbers
 * @param groups the lines under each heading, which may be empty
 */
public record Table(int textColumns, List<String> header, Map<String, List<List<String>>> groups) {
  Table(int textColumns, String... header) {
    this(textColumns, List.of(header), new LinkedHashMap<>());
  }

  void add(String heading, String... cells) {
    groups.computeIfAbsent(heading, key -> new ArrayList<>()).add(List.of(cells));
  }
}
