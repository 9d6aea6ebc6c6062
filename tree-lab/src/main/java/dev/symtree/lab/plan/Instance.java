package dev.symtree.lab.plan;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.CharMatcher;
import dev.symtree.graph.Graph;

/**
 * A graph of the user's.
 *
 * @param partnerName empty if the partner is the graph itself
 */
public record Instance(String name, Graph graph, String partnerName, Graph partner) {
  /** Makes the names fit into a cell of the results. */
  public Instance {
    name = oneLine(name);
    partnerName = oneLine(partnerName);
    checkArgument(!name.isEmpty(), "a graph has no name");
  }

  private static String oneLine(String name) {
    return CharMatcher.whitespace().trimFrom(CharMatcher.javaIsoControl().replaceFrom(name, '?'));
  }
}
