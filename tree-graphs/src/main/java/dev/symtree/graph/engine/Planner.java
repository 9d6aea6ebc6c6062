package dev.symtree.graph.engine;

import dev.symtree.core.Cursor;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Searches for a plan with few leaves by probing paths in one graph. The plan for an effort depends
 * on nothing but the graph, so a search is repeatable.
 */
final class Planner {
  private static final int MAX_EFFORT = 20;

  /** A new plan makes a strategy start again, so it must be clearly better. */
  private static final double MIN_GAIN_BITS = 0.9;

  private static final int PROBES_PER_PAIR = 8;

  private final RefinedGraph source;
  private final List<Plan> byEffort = new ArrayList<>();
  private final SplittableRandom random = new SplittableRandom(0);
  private @Nullable Prober prober;
  private Plan best = Plan.NONE;
  private int probes;
  private @Nullable Boolean solvedLeaf;

  Planner(RefinedGraph source) {
    this.source = source;
  }

  /**
   * Like {@link #plan}, but {@link Plan#NONE} until a plan beats the default rule. Most graphs need
   * few paths, and writing down the rule's choices would be one more.
   */
  synchronized Plan planIfBetter(int effort) {
    if (effort <= 0 || endsInASolvedLeaf()) {
      return Plan.NONE;
    }
    Plan plan = plan(effort);
    return plan == byEffort.get(0) ? Plan.NONE : plan;
  }

  /**
   * Probes go on to discrete leaves, so in such a tree they would plan levels that do not exist.
   */
  private boolean endsInASolvedLeaf() {
    if (solvedLeaf == null && source.rules.solvedLeaves() != null) {
      Partition partition = new Partition(source.root);
      Cursor cursor =
          new PartitionCursor(source, partition, new DefaultTarget(source, partition, Plan.NONE));
      while (cursor.degree() > 0) {
        cursor.descend(0);
      }
      solvedLeaf = !partition.isDiscrete();
    }
    return solvedLeaf != null && solvedLeaf;
  }

  /** The best plan after about {@code 2^effort} probes. */
  synchronized Plan plan(int effort) {
    int wanted = Math.max(0, Math.min(effort, MAX_EFFORT));
    if (prober == null) {
      prober = new Prober(source);
    }
    while (byEffort.size() <= wanted) {
      int done = byEffort.size();
      if (done == 0) {
        best = prober.byDefaultRule();
        byEffort.add(best);
        continue;
      }
      while (probes < Math.min(1 << done, usefulProbes(best))) {
        source.budgetCheck.run();
        Plan plan = prober.vary(best, probes++, random);
        if (plan.price <= best.price + 1e-9) {
          best = plan;
        }
      }
      Plan last = byEffort.get(done - 1);
      double wantedPrice = last.price - MIN_GAIN_BITS;
      Plan offer = best.price <= wantedPrice ? prober.partByPart(best) : last;
      byEffort.add(offer.price <= wantedPrice ? offer : last);
    }
    return byEffort.get(wanted);
  }

  /**
   * Beyond the other rules, probes only recombine narrow levels; among wide ones they find luck.
   */
  private static long usefulProbes(Plan plan) {
    long narrow = plan.narrowLevels();
    return plan.vertices.length == 0 ? 0 : Prober.RULES + PROBES_PER_PAIR * narrow * narrow;
  }
}
