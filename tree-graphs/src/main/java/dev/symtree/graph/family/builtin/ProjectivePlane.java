package dev.symtree.graph.family.builtin;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.auto.service.AutoService;
import com.google.common.math.IntMath;
import dev.symtree.core.Arguments;
import dev.symtree.core.Parameter;
import dev.symtree.graph.GraphBuilder;
import dev.symtree.graph.family.GraphFamily;
import java.util.function.IntBinaryOperator;

/**
 * Incidence graphs of the projective planes over finite fields. The partner is a non-Desarguesian
 * translation plane, whose lines y = x ∘ m + b use another product: an André plane (for a square
 * order, Hall's), or Knuth's semifield plane for the orders 32 and 128.
 */
@AutoService(GraphFamily.class)
public final class ProjectivePlane extends Family {
  private static final Parameter<Integer> ORDER =
      Parameter.integer("order", "a prime power q; there are q^2 + q + 1 points", 3, 2, 256);
  private static final Parameter<Boolean> PARTNER =
      partner("a non-Desarguesian plane, for order 9, 16, 25, 27, 32, 49, 64, ...");

  /** For the service loader. */
  public ProjectivePlane() {
    super("projective-plane", "The points and lines of a projective plane.", ORDER, PARTNER);
  }

  @Override
  GraphBuilder construct(Arguments arguments) {
    int order = arguments.get(ORDER);
    FiniteField field = new FiniteField(order);
    IntBinaryOperator product = arguments.get(PARTNER) ? twisted(field) : field::multiply;
    // Points: (x, y), then one for each slope, then that of the verticals. Lines: likewise (m, b),
    // then the verticals, then the line at infinity.
    int affine = order * order;
    int points = affine + order + 1;
    GraphBuilder graph = builder(2L * points, points * (order + 1L));
    for (int a = 0; a < order; a++) {
      for (int b = 0; b < order; b++) {
        int line = points + a * order + b;
        for (int x = 0; x < order; x++) {
          graph.addEdge(x * order + field.add(product.applyAsInt(x, a), b), line);
        }
        graph.addEdge(affine + a, line).addEdge(a * order + b, points + affine + a);
      }
      graph.addEdge(points - 1, points + affine + a).addEdge(affine + a, 2 * points - 1);
    }
    return graph.addEdge(points - 1, 2 * points - 1);
  }

  private static IntBinaryOperator twisted(FiniteField field) {
    checkArgument(
        field.degree > 1 && field.order >= 9,
        "a partner needs an order from 9 that is no prime, such as 9, 16, 25 or 27");
    int subfieldDegree = field.degree / FiniteField.smallestFactor(field.degree);
    int subfield = IntMath.pow(field.characteristic, subfieldDegree);
    if (subfield == 2) {
      return (x, m) -> {
        int mixed = field.add(trace(field, x) * m, trace(field, m) * x);
        return field.add(field.multiply(x, m), field.power(mixed, 2));
      };
    }
    // The slopes of norm 1 conjugate x first.
    return (x, m) ->
        field.multiply(field.log(m) % (subfield - 1) == 0 ? field.power(x, subfield) : x, m);
  }

  /** The trace, 0 or 1, in a field of characteristic 2. */
  private static int trace(FiniteField field, int a) {
    int sum = 0;
    for (int exponent = 1; exponent < field.order; exponent *= 2) {
      sum ^= field.power(a, exponent);
    }
    return sum;
  }
}
