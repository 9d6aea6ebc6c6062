package dev.symtree.graph.engine;

import static com.google.common.base.Preconditions.checkNotNull;

import dev.symtree.core.Cursor;
import dev.symtree.core.Leaf;
import dev.symtree.core.Symmetries;
import dev.symtree.core.Tree;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The individualization-refinement tree of a graph. A node is an equitable partition, its children
 * individualize the vertices of its target cell in rising order, and a leaf's colour is the graph
 * as numbered by the leaf's discrete partition.
 */
public final class IrTree implements Tree {
  /** For strategies that ask for no effort: enough probes to avoid a bad cell selector. */
  private static final int DEFAULT_EFFORT = 4;

  private final RefinedGraph source;
  private final @Nullable Planner planner;
  private final Map<Plan, IrTree> shapes;
  private final @Nullable Plan plan;

  private IrTree(
      RefinedGraph source,
      @Nullable Planner planner,
      Map<Plan, IrTree> shapes,
      @Nullable Plan plan) {
    this.source = source;
    this.planner = planner;
    this.shapes = shapes;
    this.plan = plan;
  }

  /** The one tree that depends on nothing but the graph's isomorphism class. */
  public static IrTree canonical(Structure graph, Runnable budgetCheck) {
    return new IrTree(new RefinedGraph(graph, budgetCheck), null, Map.of(), Plan.NONE);
  }

  /** A tree whose cell selector is fitted to the graph. */
  public static IrTree planned(Structure graph, Runnable budgetCheck) {
    RefinedGraph source = new RefinedGraph(graph, budgetCheck);
    return new IrTree(source, new Planner(source), new ConcurrentHashMap<>(), null);
  }

  /** The tree of another graph under this tree's cell selector, so that the two compare. */
  public IrTree counterpart(Structure graph) {
    RefinedGraph other = new RefinedGraph(graph, source.budgetCheck);
    return new IrTree(other, planner, new ConcurrentHashMap<>(), plan);
  }

  /** The vertices in the order of a leaf of some {@code IrTree}. */
  public static int[] order(Leaf leaf) {
    return ((IrCursor) leaf.newCursor()).settledPartition().vertexAt;
  }

  @Override
  public Cursor newCursor() {
    return cursor();
  }

  @Override
  public Tree withEffort(int effort) {
    if (planner == null) {
      return this;
    }
    Plan wanted = planner.plan(effort);
    IrTree shape = new IrTree(source, planner, shapes, wanted);
    IrTree known = shapes.putIfAbsent(wanted, shape);
    return known == null ? shape : known;
  }

  @Override
  public Optional<Symmetries> newSymmetries() {
    return Optional.of(new IrSymmetries(source.graph, cursor(), source.budgetCheck));
  }

  private IrCursor cursor() {
    return new IrCursor(source, this);
  }

  /** Put off until a cursor needs it, since a strategy may ask for another effort first. */
  Plan plan() {
    return plan != null ? plan : checkNotNull(planner).plan(DEFAULT_EFFORT);
  }
}
