package dev.symtree.graph.rules.builtin;

import com.google.auto.service.AutoService;
import dev.symtree.core.Arguments;
import dev.symtree.core.Parameter;
import dev.symtree.graph.invariant.Balls;
import dev.symtree.graph.invariant.BlockCliques;
import dev.symtree.graph.invariant.Cliques;
import dev.symtree.graph.invariant.FanoSubplanes;
import dev.symtree.graph.invariant.HadamardProfile;
import dev.symtree.graph.invariant.PlaneNets;
import dev.symtree.graph.invariant.RootInvariant;
import dev.symtree.graph.invariant.Triples;
import dev.symtree.graph.rules.Cells;
import dev.symtree.graph.rules.VertexInvariant;
import dev.symtree.graph.rules.host.CellView;

/** The engine's own invariants, by name. Stored keys depend on their values. */
public final class Invariants {
  private Invariants() {}

  abstract static class OfEngine extends Described implements VertexInvariant {
    private final RootInvariant invariant;

    OfEngine(String name, String description, RootInvariant invariant) {
      super(name, description);
      this.invariant = invariant;
    }

    @Override
    public final long[] values(Cells cells, Arguments arguments) {
      return valuesOf(invariant, cells);
    }
  }

  /** Splits nothing: the tree of refinement alone. */
  @AutoService(VertexInvariant.class)
  public static final class None extends Described implements VertexInvariant {
    /** For the service loader. */
    public None() {
      super("none", "Splits nothing: the tree of refinement alone.");
    }

    @Override
    public long[] values(Cells cells, Arguments arguments) {
      return new long[cells.vertexCount()];
    }
  }

  /** The layers around a vertex, as far as they are cheap: for sparse graphs. */
  @AutoService(VertexInvariant.class)
  public static final class ShortCycles extends Described implements VertexInvariant {
    private static final Parameter<Integer> ARCS =
        Parameter.integer("arcs", "the most neighbours to look up for one vertex", 90, 1, 1 << 30);

    /** For the service loader. */
    public ShortCycles() {
      super(
          "short-cycles",
          "The layers around a vertex, as far as they are cheap: for sparse graphs.",
          ARCS);
    }

    @Override
    public long[] values(Cells cells, Arguments arguments) {
      return valuesOf(new Balls(arguments.get(ARCS), 0), cells);
    }
  }

  /** The triangles and 4-cliques on each edge: for strongly regular graphs. */
  @AutoService(VertexInvariant.class)
  public static final class OfCliques extends OfEngine {
    /** For the service loader. */
    public OfCliques() {
      super(
          "cliques",
          "The triangles and 4-cliques on each edge: for strongly regular graphs.",
          new Cliques());
    }
  }

  /** Cliques of blocks that meet: for incidence graphs of designs. */
  @AutoService(VertexInvariant.class)
  public static final class OfBlocks extends OfEngine {
    /** For the service loader. */
    public OfBlocks() {
      super(
          "block-cliques",
          "Cliques of blocks that meet: for incidence graphs of designs.",
          new BlockCliques());
    }
  }

  /** The common neighbours of three vertices: for symmetric designs. */
  @AutoService(VertexInvariant.class)
  public static final class OfTriples extends OfEngine {
    /** For the service loader. */
    public OfTriples() {
      super(
          "triples",
          "The common neighbours of three vertices: for symmetric designs.",
          new Triples());
    }
  }

  /** Products of four rows: for Hadamard matrices. */
  @AutoService(VertexInvariant.class)
  public static final class OfHadamard extends OfEngine {
    /** For the service loader. */
    public OfHadamard() {
      super(
          "hadamard-profile",
          "Products of four rows: for Hadamard matrices.",
          new HadamardProfile());
    }
  }

  /** The parities of Latin squares: for projective planes up to order 63. */
  @AutoService(VertexInvariant.class)
  public static final class OfNets extends OfEngine {
    /** For the service loader. */
    public OfNets() {
      super(
          "plane-nets",
          "The parities of Latin squares: for projective planes up to order 63.",
          new PlaneNets());
    }
  }

  /** Subplanes of order 2: for projective planes up to order 16. */
  @AutoService(VertexInvariant.class)
  public static final class OfFano extends OfEngine {
    /** For the service loader. */
    public OfFano() {
      super(
          "fano-subplanes",
          "Subplanes of order 2: for projective planes up to order 16.",
          new FanoSubplanes());
    }
  }

  private static long[] valuesOf(RootInvariant invariant, Cells cells) {
    return invariant.values(((CellView) cells).structure(), cells::checkBudget);
  }
}
