package dev.symtree.graph.family.builtin;

import com.google.auto.service.AutoService;
import dev.symtree.core.Arguments;
import dev.symtree.core.Parameter;
import dev.symtree.graph.Graph;
import dev.symtree.graph.GraphBuilder;
import dev.symtree.graph.family.GraphFamily;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The multipedes of Neuen and Schweitzer: a {@link ParityGadget} for each of a system of equations
 * whose only solution is zero. They are rigid, and their search trees resemble M_h.
 *
 * <p>Two steps shrink them. Reducing drops the redundant equations but one, and bypassing drops the
 * variables' vertices and joins the solutions that agree on a variable. The partner changes the
 * parity of a redundant equation, which leaves the system without a solution.
 */
@AutoService(GraphFamily.class)
public final class Multipede extends Family {
  private static final Parameter<Integer> SIZE =
      Parameter.integer("size", "a third of the number of variables", 12, 8, 5000);
  private static final Parameter<String> KIND =
      Parameter.choice(
          "kind",
          "how far it is shrunk: to 12, 16, 18 or 22 vertices for each unit of size",
          "shrunken",
          "bypassed",
          "reduced",
          "plain");
  private static final Parameter<Boolean> PARTNER = partner("one gadget twisted");

  /** For the service loader. */
  public Multipede() {
    super("multipede", "A rigid graph with a huge search tree.", SIZE, KIND, SEED, PARTNER);
  }

  @Override
  GraphBuilder construct(Arguments arguments) {
    String kind = arguments.get(KIND);
    boolean reduced = kind.equals("shrunken") || kind.equals("reduced");
    boolean bypassed = kind.equals("shrunken") || kind.equals("bypassed");
    LadderEquations system = LadderEquations.random(arguments.get(SIZE), random(arguments));
    List<int[]> redundant = system.redundant();
    List<int[]> equations = new ArrayList<>(system.basis());
    equations.addAll(redundant.subList(reduced ? redundant.size() - 1 : 0, redundant.size()));

    GraphBuilder graph = Graph.builder(ParityGadget.SOLUTIONS * equations.size());
    int lastParity = arguments.get(PARTNER) ? 1 : 0;
    for (List<Integer> agreeing : solutionsByValue(equations, system.basis().size(), lastParity)) {
      if (bypassed) {
        joinAcrossGadgets(graph, agreeing);
      } else {
        int value = graph.addVertex();
        agreeing.forEach(solution -> graph.addEdge(solution, value));
      }
    }
    return graph;
  }

  /** For each value of each variable, the vertices of the solutions that choose it. */
  private static List<List<Integer>> solutionsByValue(
      List<int[]> equations, int variables, int lastParity) {
    List<List<Integer>> byValue =
        Stream.<List<Integer>>generate(ArrayList::new).limit(2L * variables).toList();
    for (int gadget = 0; gadget < equations.size(); gadget++) {
      int parity = gadget == equations.size() - 1 ? lastParity : 0;
      for (int solution = 0; solution < ParityGadget.SOLUTIONS; solution++) {
        for (int position = 0; position < ParityGadget.VARIABLES; position++) {
          int variable = equations.get(gadget)[position];
          int value = ParityGadget.value(solution, position, parity);
          byValue.get(2 * variable + value).add(ParityGadget.SOLUTIONS * gadget + solution);
        }
      }
    }
    return byValue;
  }

  private static void joinAcrossGadgets(GraphBuilder graph, List<Integer> solutions) {
    for (int from : solutions) {
      for (int to : solutions) {
        if (from / ParityGadget.SOLUTIONS < to / ParityGadget.SOLUTIONS) {
          graph.addEdge(from, to);
        }
      }
    }
  }
}
