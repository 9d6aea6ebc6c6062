package dev.symtree.graph;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableIntArray;

/** What a file calls the vertices. Numbers become strings only when someone asks. */
interface VertexNames {
  VertexNames FROM_ZERO = new Consecutive(0);

  String of(int vertex);

  /** Whether there is exactly one name for each of so many vertices. */
  boolean fits(int vertexCount);

  record Consecutive(int first) implements VertexNames {
    @Override
    public String of(int vertex) {
      return Long.toString((long) first + vertex);
    }

    @Override
    public boolean fits(int vertexCount) {
      return true;
    }
  }

  record Numbers(ImmutableIntArray numbers) implements VertexNames {
    @Override
    public String of(int vertex) {
      return Integer.toString(numbers.get(vertex));
    }

    @Override
    public boolean fits(int vertexCount) {
      return numbers.length() == vertexCount;
    }
  }

  record Words(ImmutableList<String> words) implements VertexNames {
    @Override
    public String of(int vertex) {
      return words.get(vertex);
    }

    @Override
    public boolean fits(int vertexCount) {
      return words.size() == vertexCount;
    }
  }
}
