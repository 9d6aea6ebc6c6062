package dev.symtree.bench;

import dev.symtree.graph.Graph;
import dev.symtree.graph.family.GraphFamilies;

/** A generated graph, the same graph in another numbering, and its non-isomorphic partner. */
record Case(String spec) {
  Graph graph() {
    return generate("shuffle=1");
  }

  /** The graph that a task compares the first one with. */
  Graph counterpart(Task task) {
    return generate(task == Task.DIFFERENT ? "shuffle=2,partner" : "shuffle=2");
  }

  private Graph generate(String settings) {
    return GraphFamilies.generate(spec + (spec.contains(":") ? "," : ":") + settings);
  }
}
