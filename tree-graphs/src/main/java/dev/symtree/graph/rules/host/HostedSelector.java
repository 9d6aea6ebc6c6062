package dev.symtree.graph.rules.host;

import dev.symtree.core.Spec;
import dev.symtree.graph.rules.CellSelector;

/** A cell selector as the engine calls it. */
public final class HostedSelector extends Hosted {
  private final CellSelector selector;

  /** Throws {@link IllegalArgumentException} for a bad setting. */
  public HostedSelector(CellSelector selector, Spec spec) {
    super("cell selector", selector, spec);
    this.selector = selector;
  }

  int select(CellView cells) {
    int cell = guarded(() -> selector.select(cells, arguments));
    if (!cells.isCell(cell)) {
      throw fault("returned " + cell + ", which is the name of no cell");
    } else if (cells.size(cell) == 1) {
      throw fault("returned cell " + cell + ", which has only one vertex");
    }
    return cell;
  }
}
