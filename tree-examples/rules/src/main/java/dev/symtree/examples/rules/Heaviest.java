package dev.symtree.examples.rules;

import com.google.auto.service.AutoService;
import dev.symtree.core.Arguments;
import dev.symtree.graph.rules.CellSelector;
import dev.symtree.graph.rules.Cells;

/** A compromise between the largest cell and the most joined one. */
@AutoService(CellSelector.class)
public final class Heaviest implements CellSelector {
  @Override
  public String name() {
    return "heaviest";
  }

  @Override
  public String description() {
    return "The first cell with the greatest product of size and joins.";
  }

  @Override
  public int select(Cells cells, Arguments arguments) {
    int best = 0;
    long bestWeight = -1;
    for (int cell : cells.openCells()) {
      long weight = (long) cells.size(cell) * cells.joins(cell);
      if (weight > bestWeight) {
        best = cell;
        bestWeight = weight;
      }
    }
    return best;
  }
}
