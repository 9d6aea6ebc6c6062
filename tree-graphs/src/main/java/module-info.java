/** Graphs, their file formats, and isomorphism, automorphisms and canonical forms in one call. */
module dev.symtree.graph {
  requires transitive com.google.common;
  requires transitive dev.symtree.core;
  requires static com.fasterxml.jackson.core;
  requires static com.google.auto.service;
  requires java.xml;
  requires org.slf4j;
  requires static org.apache.commons.csv;
  requires static org.jgrapht.core;
  requires static transitive org.jspecify;

  exports dev.symtree.graph;
  exports dev.symtree.graph.dedupe;
  exports dev.symtree.graph.family;
  exports dev.symtree.graph.io;
  exports dev.symtree.graph.objects;
  exports dev.symtree.graph.rules;

  uses dev.symtree.graph.family.GraphFamily;

  provides dev.symtree.graph.family.GraphFamily with
      dev.symtree.graph.family.builtin.CaiFurerImmerman,
      dev.symtree.graph.family.builtin.CompleteGraph,
      dev.symtree.graph.family.builtin.Cycle,
      dev.symtree.graph.family.builtin.Grid,
      dev.symtree.graph.family.builtin.Hadamard,
      dev.symtree.graph.family.builtin.Hypercube,
      dev.symtree.graph.family.builtin.LatinSquare,
      dev.symtree.graph.family.builtin.Multipede,
      dev.symtree.graph.family.builtin.Paley,
      dev.symtree.graph.family.builtin.PathGraph,
      dev.symtree.graph.family.builtin.ProjectivePlane,
      dev.symtree.graph.family.builtin.RandomRegular,
      dev.symtree.graph.family.builtin.RandomTree,
      dev.symtree.graph.family.builtin.SparseRandom,
      dev.symtree.graph.family.builtin.StarGraph,
      dev.symtree.graph.family.builtin.Steiner;
  provides dev.symtree.graph.io.GraphFormat with
      dev.symtree.graph.io.formats.AdjacencyListFormat,
      dev.symtree.graph.io.formats.CnfFormat,
      dev.symtree.graph.io.formats.CsvFormat,
      dev.symtree.graph.io.formats.Digraph6Format,
      dev.symtree.graph.io.formats.DimacsFormat,
      dev.symtree.graph.io.formats.DotFormat,
      dev.symtree.graph.io.formats.DreadnautFormat,
      dev.symtree.graph.io.formats.EdgeListFormat,
      dev.symtree.graph.io.formats.GSpanFormat,
      dev.symtree.graph.io.formats.GexfFormat,
      dev.symtree.graph.io.formats.GmlFormat,
      dev.symtree.graph.io.formats.Graph6Format,
      dev.symtree.graph.io.formats.GraphMlFormat,
      dev.symtree.graph.io.formats.MatrixFormat,
      dev.symtree.graph.io.formats.MatrixMarketFormat,
      dev.symtree.graph.io.formats.MetisFormat,
      dev.symtree.graph.io.formats.MultilineAdjacencyFormat,
      dev.symtree.graph.io.formats.NodeLinkFormat,
      dev.symtree.graph.io.formats.PaceFormat,
      dev.symtree.graph.io.formats.PajekFormat,
      dev.symtree.graph.io.formats.SifFormat,
      dev.symtree.graph.io.formats.Sparse6Format,
      dev.symtree.graph.io.formats.TuFormat;
  provides dev.symtree.graph.rules.CellSelector with
      dev.symtree.graph.rules.builtin.Selectors.First,
      dev.symtree.graph.rules.builtin.Selectors.FirstLargest,
      dev.symtree.graph.rules.builtin.Selectors.FirstSmallest,
      dev.symtree.graph.rules.builtin.Selectors.MostJoined;
  provides dev.symtree.graph.rules.VertexInvariant with
      dev.symtree.graph.rules.builtin.Distances,
      dev.symtree.graph.rules.builtin.Invariants.None,
      dev.symtree.graph.rules.builtin.Invariants.OfBlocks,
      dev.symtree.graph.rules.builtin.Invariants.OfCliques,
      dev.symtree.graph.rules.builtin.Invariants.OfFano,
      dev.symtree.graph.rules.builtin.Invariants.OfHadamard,
      dev.symtree.graph.rules.builtin.Invariants.OfNets,
      dev.symtree.graph.rules.builtin.Invariants.OfTriples,
      dev.symtree.graph.rules.builtin.Invariants.ShortCycles,
      dev.symtree.graph.rules.builtin.Triangles;
}
