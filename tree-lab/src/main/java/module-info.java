/** Experiments on strategies, their analysis and reports, and drawings of searches. */
module dev.symtree.lab {
  requires transitive dev.symtree.core;
  requires transitive dev.symtree.graph;
  requires dev.symtree.generators;
  requires com.fasterxml.jackson.core;
  requires org.apache.commons.csv;

  exports dev.symtree.lab;
}
