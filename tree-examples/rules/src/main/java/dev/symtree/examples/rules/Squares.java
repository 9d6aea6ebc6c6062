package dev.symtree.examples.rules;

import com.google.auto.service.AutoService;
import dev.symtree.core.Arguments;
import dev.symtree.graph.rules.Cells;
import dev.symtree.graph.rules.VertexInvariant;
import java.util.HashMap;
import java.util.Map;

/** Two paths of two edges with the same ends make a cycle of four. */
@AutoService(VertexInvariant.class)
public final class Squares implements VertexInvariant {
  @Override
  public String name() {
    return "squares";
  }

  @Override
  public String description() {
    return "The number of 4-cycles through a vertex.";
  }

  @Override
  public long[] values(Cells cells, Arguments arguments) {
    long[] squares = new long[cells.vertexCount()];
    for (int vertex = 0; vertex < squares.length; vertex++) {
      cells.checkBudget();
      Map<Integer, Integer> pathsTo = new HashMap<>();
      for (int i = 0; i < cells.degree(vertex); i++) {
        int middle = cells.neighbor(vertex, i);
        for (int j = 0; j < cells.degree(middle); j++) {
          int end = cells.neighbor(middle, j);
          if (end != vertex) {
            squares[vertex] += pathsTo.merge(end, 1, Integer::sum) - 1;
          }
        }
      }
    }
    return squares;
  }
}
