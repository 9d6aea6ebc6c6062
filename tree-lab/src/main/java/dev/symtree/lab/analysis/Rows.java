package dev.symtree.lab.analysis;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.symtree.core.Verdict;
import dev.symtree.lab.results.Measurement.Comparison;
import dev.symtree.lab.results.Row;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;

/** Groups and counts rows. No group is empty. */
final class Rows {
  private Rows() {}

  /** The groups in the order in which their keys first occur. */
  static List<List<Row>> by(List<Row> rows, Function<Row, ?> key) {
    return List.copyOf(
        rows.stream().collect(groupingBy(key, LinkedHashMap::new, toList())).values());
  }

  /** The groups by rising key. */
  static <K extends Comparable<K>> List<List<Row>> sortedBy(List<Row> rows, Function<Row, K> key) {
    return List.copyOf(rows.stream().collect(groupingBy(key, TreeMap::new, toList())).values());
  }

  static long count(List<Row> rows, Verdict verdict) {
    return rows.stream().filter(row -> row.measurement().verdict() == verdict).count();
  }

  static List<Comparison> comparisons(List<Row> rows) {
    return rows.stream()
        .map(row -> row.measurement().comparison())
        .filter(Objects::nonNull)
        .toList();
  }
}
