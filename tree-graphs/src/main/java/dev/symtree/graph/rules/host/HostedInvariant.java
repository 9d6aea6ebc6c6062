package dev.symtree.graph.rules.host;

import dev.symtree.core.Spec;
import dev.symtree.graph.engine.Structure;
import dev.symtree.graph.invariant.RootInvariant;
import dev.symtree.graph.rules.VertexInvariant;

/** A vertex invariant as the engine calls it. */
public final class HostedInvariant extends Hosted implements RootInvariant {
  private final VertexInvariant invariant;

  /** Throws {@link IllegalArgumentException} for a bad setting. */
  public HostedInvariant(VertexInvariant invariant, Spec spec) {
    super("vertex invariant", invariant, spec);
    this.invariant = invariant;
  }

  /** The user asked for it, so it is never skipped. */
  @Override
  public long price(Structure graph) {
    return 0;
  }

  @Override
  public long[] values(Structure graph, Runnable budgetCheck) {
    CellView cells = CellView.ofColors(graph, budgetCheck);
    return cells.openCells().length == 0 ? new long[graph.size] : values(cells);
  }

  long[] values(CellView cells) {
    long[] values = guarded(() -> invariant.values(cells, arguments));
    if (values == null) {
      throw fault("returned null");
    } else if (values.length != cells.vertexCount()) {
      throw fault("returned " + values.length + " values for " + cells.vertexCount() + " vertices");
    }
    // The plugin may use its array again.
    return values.clone();
  }
}
