package dev.symtree.graph.family.builtin;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.auto.service.AutoService;
import dev.symtree.core.Arguments;
import dev.symtree.core.Parameter;
import dev.symtree.graph.GraphBuilder;
import dev.symtree.graph.family.GraphFamily;
import java.util.SplittableRandom;

/**
 * Latin square graphs, which are strongly regular. The partner has another number of 2 by 2
 * subsquares. It comes from switching such subsquares or, failing that, from larger moves.
 */
@AutoService(GraphFamily.class)
public final class LatinSquare extends Family {
  private static final int SWITCH_TRIES_PER_ROW = 20;
  private static final Parameter<Integer> ORDER =
      Parameter.integer("order", "the rows of the square; each cell is a vertex", 5, 2, 200);
  private static final Parameter<Integer> MOVES =
      Parameter.integer("moves", "random changes to the cyclic group's table", 0, 0, 1_000_000);
  private static final Parameter<Boolean> PARTNER = partner("a nearby square, from order 4");

  /** For the service loader. */
  public LatinSquare() {
    super(
        "latin-square",
        "The cells of a Latin square, joined if they share row, column or symbol.",
        ORDER,
        MOVES,
        SEED,
        PARTNER);
  }

  @Override
  GraphBuilder construct(Arguments arguments) {
    int order = arguments.get(ORDER);
    SplittableRandom random = random(arguments);
    LatinCube square = new LatinCube(order);
    for (int left = arguments.get(MOVES); left > 0; left--) {
      square.move(random);
    }
    if (arguments.get(PARTNER)) {
      checkArgument(order >= 4, "a partner needs order 4 or more");
      changeSlightly(square, SWITCH_TRIES_PER_ROW * order, random);
    }
    int[] symbols = square.symbols();
    int[][] lines = new int[3 * order][order];
    for (int cell = 0; cell < symbols.length; cell++) {
      int row = cell / order;
      int column = cell % order;
      lines[row][column] = cell;
      lines[order + column][row] = cell;
      lines[2 * order + symbols[cell]][row] = cell;
    }
    GraphBuilder graph = builder(symbols.length, 3L * symbols.length * (order - 1) / 2);
    for (int[] line : lines) {
      addClique(graph, line);
    }
    return graph;
  }

  private static void changeSlightly(LatinCube square, int switchTries, SplittableRandom random) {
    int intercalates = square.intercalates();
    for (int tries = 0; tries < switchTries; tries++) {
      if (square.trySwitch(random) && square.intercalates() != intercalates) {
        return;
      }
    }
    do {
      square.move(random);
    } while (square.intercalates() == intercalates);
  }
}
