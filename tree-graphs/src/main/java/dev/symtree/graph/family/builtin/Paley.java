package dev.symtree.graph.family.builtin;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.auto.service.AutoService;
import dev.symtree.core.Arguments;
import dev.symtree.core.Parameter;
import dev.symtree.graph.GraphBuilder;
import dev.symtree.graph.family.GraphFamily;

/** Paley graphs. The partner is the Peisert graph, strongly regular with the same parameters. */
@AutoService(GraphFamily.class)
public final class Paley extends Family {
  private static final Parameter<Integer> ORDER =
      Parameter.integer("order", "the vertices: a prime power that is 1 modulo 4", 13, 5, 20_000);
  private static final Parameter<Boolean> PARTNER =
      partner("Peisert's graph, for order 49, 81, 121, 361, 529, 729, 961, ...");

  /** For the service loader. */
  public Paley() {
    super("paley", "Field elements, joined if their difference is a square.", ORDER, PARTNER);
  }

  @Override
  GraphBuilder construct(Arguments arguments) {
    int order = arguments.get(ORDER);
    checkArgument(order % 4 == 1, "order must be 1 modulo 4, not %s", order);
    FiniteField field = new FiniteField(order);
    boolean peisert = arguments.get(PARTNER);
    checkArgument(
        !peisert || (field.characteristic % 4 == 3 && order > 9),
        "a partner needs an order above 9 whose prime is 3 modulo 4, such as 49, 81 or 121");
    GraphBuilder graph = builder(order, order * (order - 1L) / 4);
    for (int a = 0; a < order; a++) {
      for (int b = 0; b < a; b++) {
        int log = field.log(field.subtract(a, b));
        if (peisert ? log % 4 < 2 : log % 2 == 0) {
          graph.addEdge(b, a);
        }
      }
    }
    return graph;
  }
}
