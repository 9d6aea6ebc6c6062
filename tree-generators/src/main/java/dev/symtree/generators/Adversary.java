package dev.symtree.generators;

import dev.symtree.core.SearchOptions;
import dev.symtree.generators.family.Trimming;

/**
 * The proof of the deterministic lower bound in Anders and Schweitzer, "Search Problems in Trees
 * with Symmetries", as running code.
 *
 * <p>A strategy runs on two trees of M_h that share no colour. Each node whose parent it did not
 * explore is then removed. A deterministic strategy cannot tell the trimmed trees from the whole
 * ones, so it explores the same nodes again, and those are now at least half of all.
 *
 * <pre>{@code
 * AdversaryResult result = Adversary.against(SearchOptions.defaults().withStrategy("dfs"), 12);
 * long size = result.firstSize() + result.secondSize();
 * long cost = result.replay().cost().nodesExplored();
 * }</pre>
 */
public final class Adversary {
  private Adversary() {}

  /**
   * Trims M_h against a strategy and runs the strategy again. The second run gets another seed, so
   * that a strategy that uses randomness escapes, as it does in the paper.
   *
   * @param options the strategy, and the budgets of each of the two runs; a listener is not called
   * @param height the height of the trees before trimming, from 0 to 60
   * @throws IllegalArgumentException if the height or the strategy's name or settings are wrong
   */
  public static AdversaryResult against(SearchOptions options, int height) {
    Trimming trimming = new Trimming(height, 1, options);
    SearchOptions reseeded = options.withSeed(~options.seed());
    return new AdversaryResult(
        trimming, Trimming.watch(trimming.tree(0, 0), trimming.tree(1, 0), reseeded));
  }
}
