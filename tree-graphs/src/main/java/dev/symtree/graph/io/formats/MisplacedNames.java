package dev.symtree.graph.io.formats;

import dev.symtree.graph.io.ReadOptions;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** A matrix whose row names are not in front starts with numbers, as an edge list does. */
final class MisplacedNames {
  private MisplacedNames() {}

  /** Returns the doubt if one later column names the rows, and all others look like entries. */
  static Optional<String> doubt(List<List<String>> rows, EdgeListHead head, ReadOptions options) {
    int size = rows.get(0).size();
    RowSample sample = new RowSample(rows);
    if (rows.size() < 2
        || size < (options.bipartite() ? 3 : 4)
        || !sample.all(row -> row.size() == size)) {
      return Optional.empty();
    }
    int[] words =
        IntStream.range(0, size).filter(at -> !RowSample.areNumbers(sample.column(at))).toArray();
    if (words.length != 1 || words[0] == 0) {
      return Optional.empty();
    }
    int names = words[0];
    if (Set.copyOf(sample.column(names)).size() < rows.size()
        || options.edgeLabel().stream().anyMatch(label -> head.column(label) > 1)) {
      return Optional.empty();
    }
    boolean binary =
        IntStream.range(0, size)
            .allMatch(at -> at == names || MatrixReader.isBinary(sample.column(at)));
    boolean emptyCorner =
        names < head.columns.size()
            ? head.columns.get(names).isEmpty()
            : head.columns.size() == names;
    boolean wide = options.bipartite() && size > EdgeListDoubts.MAX_UNNAMED_COLUMNS;
    boolean square = Set.copyOf(head.columns).containsAll(sample.column(names));
    if (!binary && !emptyCorner && !wide && !square) {
      return Optional.empty();
    }
    return Optional.of(
        "this looks like a matrix with the names of its rows in column "
            + (names + 1)
            + "; move them to the first column, and give --bipartite unless the columns have the"
            + " same names in the same order; otherwise "
            + EdgeListDoubts.AS_EDGES);
  }
}
