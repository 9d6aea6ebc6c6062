package dev.symtree.graph.rules;

import dev.symtree.core.Arguments;
import java.util.function.Function;
import java.util.function.ToIntBiFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Plugins made of one function each. */
final class Homemade {
  private Homemade() {}

  static CellSelector selector(ToIntFunction<Cells> rule) {
    return new CellSelector() {
      @Override
      public String name() {
        return "homemade";
      }

      @Override
      public String description() {
        return "For a test.";
      }

      @Override
      public int select(Cells cells, Arguments arguments) {
        return rule.applyAsInt(cells);
      }
    };
  }

  static VertexInvariant invariant(Function<Cells, long[]> rule) {
    return new VertexInvariant() {
      @Override
      public String name() {
        return "homemade";
      }

      @Override
      public String description() {
        return "For a test.";
      }

      @Override
      public long[] values(Cells cells, Arguments arguments) {
        return rule.apply(cells);
      }
    };
  }

  static VertexInvariant byVertex(ToIntBiFunction<Cells, Integer> rule) {
    return invariant(
        cells ->
            IntStream.range(0, cells.vertexCount())
                .mapToLong(vertex -> rule.applyAsInt(cells, vertex))
                .toArray());
  }

  /** The open cell of the least vertex: the mistake that is easiest to make. */
  static int cellOfLeastVertex(Cells cells) {
    return IntStream.range(0, cells.vertexCount())
        .map(cells::cellOf)
        .filter(cell -> cells.size(cell) > 1)
        .findFirst()
        .orElseThrow();
  }
}
