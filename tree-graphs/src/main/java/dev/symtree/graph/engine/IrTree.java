package dev.symtree.graph.engine;

import dev.symtree.core.Cursor;
import dev.symtree.core.Leaf;
import dev.symtree.core.Symmetries;
import dev.symtree.core.Tree;
import dev.symtree.graph.group.StabilizerChain;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The individualization-refinement tree of a graph. A node is an equitable partition, its children
 * individualize the vertices of its target cell in rising order, and a leaf's colour is the graph
 * as numbered by the leaf. Subclasses differ in how they hold a partition.
 */
public abstract class IrTree implements Tree {
  final int vertexCount;
  final Runnable budgetCheck;

  /** The latest path that a group was kept along. It is often the answer, too. */
  volatile @Nullable BasePath base;

  private volatile @Nullable IrSymmetries latestSymmetries;

  protected IrTree(int vertexCount, Runnable budgetCheck) {
    this.vertexCount = vertexCount;
    this.budgetCheck = budgetCheck;
  }

  /** A new cursor at the root. Any thread may ask for one. */
  protected abstract IrCursor newIrCursor();

  /** The vertices in the order of a leaf of some {@code IrTree}. */
  public static int[] order(Leaf leaf) {
    LazyCursor cursor = (LazyCursor) leaf.newCursor();
    BasePath known = ((IrTree) leaf.tree()).base;
    return known != null && known.passes(cursor)
        ? known.numbering.vertexAt
        : cursor.real().numbering().vertexAt;
  }

  /** One vertex from each orbit of the automorphisms that the latest search has found. */
  public final int[] knownOrbitLeaders() {
    IrSymmetries found = latestSymmetries;
    return (found == null ? StabilizerChain.TRIVIAL : found.chain()).orbitLeaders(vertexCount);
  }

  @Override
  public final Cursor newCursor() {
    return new LazyCursor(this);
  }

  @Override
  public final Optional<Symmetries> newSymmetries() {
    IrSymmetries symmetries = new IrSymmetries(this);
    latestSymmetries = symmetries;
    return Optional.of(symmetries);
  }
}
