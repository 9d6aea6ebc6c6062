package dev.symtree.graph.engine;

import static com.google.common.base.Preconditions.checkNotNull;

import dev.symtree.core.Tree;
import dev.symtree.graph.base.Structure;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The {@link IrTree} of a graph of any size, on a {@link Partition} in arrays. */
public final class PartitionTree extends IrTree {
  /** For strategies that ask for no effort: enough probes to avoid a bad cell selector. */
  private static final int DEFAULT_EFFORT = 4;

  private final RefinedGraph source;
  private final TargetRule.@Nullable Factory selector;
  private final @Nullable Planner planner;
  private final Map<Plan, PartitionTree> shapes;
  private final @Nullable Plan plan;

  private PartitionTree(
      RefinedGraph source,
      TargetRule.@Nullable Factory selector,
      @Nullable Planner planner,
      Map<Plan, PartitionTree> shapes,
      @Nullable Plan plan) {
    super(source.graph.size, source.budgetCheck);
    this.source = source;
    this.selector = selector;
    this.planner = planner;
    this.shapes = shapes;
    this.plan = plan;
  }

  /**
   * The one tree that depends on nothing but the rules and the graph's isomorphism class.
   *
   * @param selector what chooses the target cells in place of the rules, if anything
   */
  public static PartitionTree canonical(
      Structure graph,
      TreeRules rules,
      TargetRule.@Nullable Factory selector,
      Runnable budgetCheck) {
    RefinedGraph source = new RefinedGraph(graph, rules, budgetCheck);
    return new PartitionTree(source, selector, null, Map.of(), Plan.NONE);
  }

  /** A tree whose target cells are fitted to the graph. */
  public static PartitionTree planned(Structure graph, TreeRules rules, Runnable budgetCheck) {
    RefinedGraph source = new RefinedGraph(graph, rules, budgetCheck);
    return new PartitionTree(source, null, new Planner(source), new ConcurrentHashMap<>(), null);
  }

  /** The tree of another graph under this tree's choice of cells, so that the two compare. */
  public PartitionTree counterpart(Structure graph) {
    RefinedGraph other = new RefinedGraph(graph, source.rules, source.budgetCheck);
    return new PartitionTree(other, selector, planner, new ConcurrentHashMap<>(), plan);
  }

  /** Offers memory to the next cursor, and returns this tree. */
  public PartitionTree borrowing(RefinerMemory memory) {
    source.lend(memory);
    return this;
  }

  /** Whether group theory has finished some leaf. */
  public boolean hasSolvedALeaf() {
    return !source.solutions.isEmpty();
  }

  @Override
  public Tree withEffort(int effort) {
    if (planner == null) {
      return this;
    }
    Plan wanted = planner.planIfBetter(effort);
    PartitionTree shape = new PartitionTree(source, null, planner, shapes, wanted);
    PartitionTree known = shapes.putIfAbsent(wanted, shape);
    return known == null ? shape : known;
  }

  @Override
  protected IrCursor newIrCursor() {
    Partition partition = new Partition(source.root);
    if (selector != null) {
      return new PartitionCursor(
          source, partition, selector.over(source.graph, partition, source.budgetCheck));
    }
    // The default plan waits until now, since a strategy may ask for another effort first.
    Plan followed = plan != null ? plan : checkNotNull(planner).plan(DEFAULT_EFFORT);
    return new PartitionCursor(source, partition, new DefaultTarget(source, partition, followed));
  }
}
