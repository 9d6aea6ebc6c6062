package dev.symtree.generators;

import dev.symtree.core.Tree;
import dev.symtree.core.TreeIsomorphism;
import dev.symtree.generators.family.Trimming;
import dev.symtree.generators.family.Trimming.Watched;
import java.util.Arrays;

/** The trees that the {@link Adversary} built, and the strategy's two runs. Immutable. */
public final class AdversaryResult {
  private final Trimming trimming;
  private final TreeIsomorphism replay;
  private final boolean repeated;

  AdversaryResult(Trimming trimming, Watched replay) {
    this.trimming = trimming;
    this.replay = replay.result();
    this.repeated =
        Arrays.deepEquals(trimming.original().explored().toArray(), replay.explored().toArray());
  }

  /** The run on the whole trees. If it reached a limit, they are trimmed to what it saw by then. */
  public TreeIsomorphism original() {
    return trimming.original().result();
  }

  /** The run on the trimmed trees. */
  public TreeIsomorphism replay() {
    return replay;
  }

  /** Whether both runs explored the very same nodes, as those of a deterministic strategy do. */
  public boolean isRepeated() {
    return repeated;
  }

  /**
   * The first trimmed tree. Compare it with the second alone: it may share colours with the trees
   * of another result.
   */
  public Tree first() {
    return trimming.tree(0, 0);
  }

  /** The second trimmed tree, which shares no colour with the first. */
  public Tree second() {
    return trimming.tree(1, 0);
  }

  /** The number of nodes in the first trimmed tree. */
  public long firstSize() {
    return trimming.size(0);
  }

  /** The number of nodes in the second trimmed tree. */
  public long secondSize() {
    return trimming.size(1);
  }

  @Override
  public String toString() {
    return "trees of " + firstSize() + " and " + secondSize() + " nodes: " + replay;
  }
}
