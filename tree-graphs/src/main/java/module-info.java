/** Graphs, their file formats, and isomorphism, automorphisms and canonical forms in one call. */
module dev.symtree.graph {
  requires transitive com.google.common;
  requires static transitive org.jspecify;

  exports dev.symtree.graph;
}
