package dev.symtree.graph.words;

import dev.symtree.graph.engine.IrCursor;
import dev.symtree.graph.engine.IrTree;
import java.util.List;

/**
 * The {@link IrTree} of a small graph, for its canonical form. A node is a leaf as soon as no
 * {@linkplain HardCells cell needs a search}. It lives until its workspace takes the next graph.
 */
final class WordTree extends IrTree {
  private final WordPartition root;
  private final List<WordCursor> cursors;
  private int cursorsInUse;

  /** Reuses the cursors of a list, and adds to it. */
  WordTree(WordPartition root, List<WordCursor> cursors, Runnable budgetCheck) {
    super(root.graph.size, budgetCheck);
    this.root = root;
    this.cursors = cursors;
  }

  @Override
  protected synchronized IrCursor newIrCursor() {
    if (cursorsInUse == cursors.size()) {
      cursors.add(new WordCursor(root.graph));
    }
    WordCursor cursor = cursors.get(cursorsInUse++);
    cursor.startAt(root);
    return cursor;
  }
}
