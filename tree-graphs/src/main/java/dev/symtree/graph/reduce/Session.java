package dev.symtree.graph.reduce;

import dev.symtree.core.Limit;
import dev.symtree.core.LimitReachedException;
import dev.symtree.core.Outcome;
import dev.symtree.core.Search;
import dev.symtree.graph.base.Structure;
import dev.symtree.graph.engine.IrTree;
import dev.symtree.graph.engine.PartitionTree;
import dev.symtree.graph.engine.RefinerMemory;
import dev.symtree.graph.engine.TargetRule;
import dev.symtree.graph.engine.UniformTree;
import dev.symtree.graph.form.Rules;
import dev.symtree.graph.words.WordWorkspace;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The searches for one question about graphs, with the budgets and the error that they share. */
public final class Session implements Runnable {
  /** What may work on a question. */
  public enum Work {
    REDUCTIONS,
    SMALL_CELLS,
    SEARCH,
    SIDE_SEARCH
  }

  /** The user's strategy, for the problem that was asked. */
  final Search search;

  final Rules rules;
  final Runnable budgetCheck = this;
  private final TargetRule.@Nullable Factory selector;
  private final Workspace workspace;
  private final double error;
  private final Set<Work> work = EnumSet.noneOf(Work.class);
  private @Nullable Search sideSearch;
  private long shares;
  private boolean probable;

  /** Starts a question. The workspace must follow the same rules. */
  public Session(Search search, double error, Rules rules, Tuning tuning, Workspace workspace) {
    this.search = search;
    this.error = error;
    this.rules = rules;
    this.selector = tuning.selector();
    this.workspace = workspace;
  }

  /** Checks the budgets. */
  @Override
  public void run() {
    search.checkBudget();
  }

  /** The chance that some answer of this session is wrong. */
  public double errorBound() {
    return probable ? error : 0;
  }

  /** Whether something has worked on the question so far. */
  public boolean hasUsed(Work kind) {
    return work.contains(kind);
  }

  /** The workspace for small graphs, if the rules have one. */
  @Nullable WordWorkspace words() {
    return workspace.words();
  }

  Reduction reduce(Structure graph, int depth, boolean withMeaning) {
    work.add(Work.REDUCTIONS);
    return new Reduction(graph, depth, rules.reductions(), withMeaning, workspace, budgetCheck);
  }

  Core core(Structure graph) {
    return new Core(graph, rules.invariants(), workspace, budgetCheck);
  }

  PartitionTree canonicalTree(Structure graph) {
    return PartitionTree.canonical(graph, rules.tree(), selector, budgetCheck)
        .borrowing(workspace.refinerMemory(graph.size));
  }

  /** Tries to prove a tree uniform, in memory that serves the next graph again. */
  @Nullable UniformTree prove(PartitionTree tree, int size) {
    RefinerMemory memory = workspace.refinerMemory(size);
    UniformTree proof = UniformTree.prove(tree.borrowing(memory));
    memory.release();
    return proof;
  }

  /** A tree for an isomorphism or a group, which is fitted to the graph unless the user chose. */
  PartitionTree searchTree(Structure graph) {
    return selector != null
        ? canonicalTree(graph)
        : PartitionTree.planned(graph, rules.tree(), budgetCheck)
            .borrowing(workspace.refinerMemory(graph.size));
  }

  /** The default strategies, for the other problems that come up among components. */
  Search sideSearch() {
    if (sideSearch == null) {
      sideSearch = search.withStrategy("auto");
    }
    return sideSearch;
  }

  /** The error for the next search. The shares 1/2, 1/6, 1/12 and so on add up to less than 1. */
  double nextError(boolean isOnlySearch) {
    shares++;
    return isOnlySearch && shares == 1
        ? error
        : Math.max(Double.MIN_VALUE, error / shares / (shares + 1));
  }

  void recordErrorBound(double bound) {
    probable |= bound > 0;
  }

  /** Notes who has searched a tree. */
  void recordSearch(IrTree tree, boolean onTheSide) {
    work.add(onTheSide ? Work.SIDE_SEARCH : Work.SEARCH);
    if (tree instanceof PartitionTree searched && searched.hasSolvedALeaf()) {
      work.add(Work.SMALL_CELLS);
    }
  }

  /** Whether a search ended at its allowance. If it ended at a budget, this throws. */
  boolean gaveUp(Optional<Limit> limit) {
    if (limit.isPresent()) {
      search.checkBudget();
      if (limit.get() != Limit.NODES) {
        throw new LimitReachedException(limit.get());
      }
    }
    return limit.isPresent();
  }

  static void requireFinished(Outcome outcome) {
    if (outcome.limit().isPresent()) {
      throw new LimitReachedException(outcome.limit().get());
    }
  }
}
