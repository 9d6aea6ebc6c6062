package dev.symtree.graph.rules.builtin;

import com.google.auto.service.AutoService;
import dev.symtree.core.Arguments;
import dev.symtree.core.Parameter;
import dev.symtree.graph.rules.CellSelector;
import dev.symtree.graph.rules.Cells;
import java.util.function.IntToLongFunction;

/** The classic cell selectors. Stored keys depend on their choices. */
public final class Selectors {
  private Selectors() {}

  /** The first cell with several vertices. */
  @AutoService(CellSelector.class)
  public static final class First extends Described implements CellSelector {
    /** For the service loader. */
    public First() {
      super("first", "The first cell with several vertices.");
    }

    @Override
    public int select(Cells cells, Arguments arguments) {
      return cells.openCells()[0];
    }
  }

  /** The first of the smallest cells with several vertices. */
  @AutoService(CellSelector.class)
  public static final class FirstSmallest extends Described implements CellSelector {
    /** For the service loader. */
    public FirstSmallest() {
      super("first-smallest", "The first of the smallest cells with several vertices.");
    }

    @Override
    public int select(Cells cells, Arguments arguments) {
      return firstBest(cells, cell -> -cells.size(cell));
    }
  }

  /** The first of the largest cells. */
  @AutoService(CellSelector.class)
  public static final class FirstLargest extends Described implements CellSelector {
    /** For the service loader. */
    public FirstLargest() {
      super("first-largest", "The first of the largest cells.");
    }

    @Override
    public int select(Cells cells, Arguments arguments) {
      return firstBest(cells, cells::size);
    }
  }

  /** The cell that is joined to most cells. */
  @AutoService(CellSelector.class)
  public static final class MostJoined extends Described implements CellSelector {
    private static final Parameter<String> TIES =
        Parameter.choice("ties", "which of several such cells", "first", "smallest", "largest");

    /** For the service loader. */
    public MostJoined() {
      super("most-joined", "The cell that is joined to most cells.", TIES);
    }

    @Override
    public int select(Cells cells, Arguments arguments) {
      int sign =
          switch (arguments.get(TIES)) {
            case "smallest" -> -1;
            case "largest" -> 1;
            default -> 0;
          };
      return firstBest(
          cells, cell -> ((long) cells.joins(cell) << 32) + (long) sign * cells.size(cell));
    }
  }

  private static int firstBest(Cells cells, IntToLongFunction scoreOf) {
    int best = 0;
    long bestScore = Long.MIN_VALUE;
    for (int cell : cells.openCells()) {
      long score = scoreOf.applyAsLong(cell);
      if (score > bestScore) {
        best = cell;
        bestScore = score;
      }
    }
    return best;
  }
}
