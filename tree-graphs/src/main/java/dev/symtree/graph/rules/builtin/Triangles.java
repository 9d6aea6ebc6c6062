package dev.symtree.graph.rules.builtin;

import com.google.auto.service.AutoService;
import dev.symtree.core.Arguments;
import dev.symtree.graph.rules.Cells;
import dev.symtree.graph.rules.VertexInvariant;
import java.util.Arrays;

/** Counts the triangles at each vertex. */
@AutoService(VertexInvariant.class)
public final class Triangles extends Described implements VertexInvariant {
  /** For the service loader. */
  public Triangles() {
    super("triangles", "The number of triangles at a vertex.");
  }

  @Override
  public long[] values(Cells cells, Arguments arguments) {
    long[] triangles = new long[cells.vertexCount()];
    int[] neighborOf = new int[cells.vertexCount()];
    Arrays.fill(neighborOf, -1);
    for (int vertex = 0; vertex < triangles.length; vertex++) {
      if (cells.size(cells.cellOf(vertex)) > 1) {
        cells.checkBudget();
        triangles[vertex] = trianglesAt(cells, vertex, neighborOf);
      }
    }
    return triangles;
  }

  /** Marks the neighbours one by one, so that each edge among them is seen from its later end. */
  private static long trianglesAt(Cells cells, int vertex, int[] neighborOf) {
    long count = 0;
    for (int i = 0; i < cells.degree(vertex); i++) {
      int neighbor = cells.neighbor(vertex, i);
      for (int j = 0; j < cells.degree(neighbor); j++) {
        count += neighborOf[cells.neighbor(neighbor, j)] == vertex ? 1 : 0;
      }
      neighborOf[neighbor] = vertex;
    }
    return count;
  }
}
