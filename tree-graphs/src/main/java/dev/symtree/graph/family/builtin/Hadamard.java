package dev.symtree.graph.family.builtin;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.auto.service.AutoService;
import dev.symtree.core.Arguments;
import dev.symtree.core.Parameter;
import dev.symtree.graph.GraphBuilder;
import dev.symtree.graph.family.GraphFamily;
import java.util.function.IntBinaryOperator;

/**
 * The graphs of Hadamard matrices: a vertex for each row and column with each sign. A matrix is
 * doubled from one of half its order where possible, and is otherwise one of Paley's two kinds. The
 * partner swaps two rows in the right half of the last doubling.
 */
@AutoService(GraphFamily.class)
public final class Hadamard extends Family {
  private static final Parameter<Integer> ORDER =
      Parameter.integer("order", "the rows of the matrix; each gives 4 vertices", 12, 1, 4096);
  private static final Parameter<Boolean> PARTNER =
      partner("an inequivalent matrix, for order 16, 24, 32, 40, ...");

  /** For the service loader. */
  public Hadamard() {
    super("hadamard", "The signed rows and columns of a Hadamard matrix.", ORDER, PARTNER);
  }

  @Override
  GraphBuilder construct(Arguments arguments) {
    int order = arguments.get(ORDER);
    checkArgument(
        isKnown(order),
        "neither Sylvester's nor Paley's constructions give a Hadamard matrix of order %s",
        order);
    boolean partner = arguments.get(PARTNER);
    checkArgument(
        !partner || (order >= 16 && isDoubled(order)),
        "a partner needs twice the order of another matrix, from 16, such as 16, 24 or 32");
    IntBinaryOperator matrix = partner ? doubled(order / 2, true) : matrix(order);
    GraphBuilder graph = builder(4L * order, 2L * order * order);
    for (int row = 0; row < order; row++) {
      for (int column = 0; column < order; column++) {
        int agreeing = 2 * (order + column) + (matrix.applyAsInt(row, column) < 0 ? 1 : 0);
        graph.addEdge(2 * row, agreeing).addEdge(2 * row + 1, agreeing ^ 1);
      }
    }
    return graph;
  }

  private static boolean isKnown(int order) {
    return order == 1
        || isDoubled(order)
        || (order % 4 == 0 && FiniteField.exists(order - 1))
        || (order % 8 == 4 && FiniteField.exists(order / 2 - 1));
  }

  private static boolean isDoubled(int order) {
    return order % 2 == 0 && isKnown(order / 2);
  }

  /** The entries, 1 or -1, by row and column. */
  private static IntBinaryOperator matrix(int order) {
    if (order == 1) {
      return (row, column) -> 1;
    } else if (isDoubled(order)) {
      return doubled(order / 2, false);
    } else if (FiniteField.exists(order - 1)) {
      IntBinaryOperator conference = conference(new FiniteField(order - 1));
      return (row, column) -> row == column ? 1 : conference.applyAsInt(row, column);
    }
    IntBinaryOperator conference = conference(new FiniteField(order / 2 - 1));
    return (row, column) -> {
      if (row / 2 == column / 2) {
        return (row | column) % 2 == 0 ? 1 : -1;
      }
      return conference.applyAsInt(row / 2, column / 2) * ((row & column) % 2 == 0 ? 1 : -1);
    };
  }

  private static IntBinaryOperator doubled(int half, boolean swapped) {
    IntBinaryOperator small = matrix(half);
    return (row, column) -> {
      int source = row % half;
      if (column < half) {
        return small.applyAsInt(source, column);
      }
      int entry = small.applyAsInt(swapped && source < 2 ? 1 - source : source, column - half);
      return row < half ? entry : -entry;
    };
  }

  /** Paley's conference matrix: the characters of all differences, with a border. */
  private static IntBinaryOperator conference(FiniteField field) {
    int border = field.order;
    int minusOne = field.subtract(0, 1);
    return (row, column) -> {
      if (row == border) {
        return 1;
      }
      return field.quadraticCharacter(column == border ? minusOne : field.subtract(row, column));
    };
  }
}
