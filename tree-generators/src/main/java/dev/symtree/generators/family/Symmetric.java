package dev.symtree.generators.family;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.auto.service.AutoService;
import dev.symtree.core.Arguments;
import dev.symtree.core.Parameter;
import dev.symtree.core.Tree;
import dev.symtree.core.TreeGenerator;
import dev.symtree.generators.family.Layers.Layer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Trees with an automorphism group of a chosen order. As in the paper, that is the number of leaves
 * of each colour. M_h gets one more level of interchangeable children for each prime factor.
 */
@AutoService(TreeGenerator.class)
public final class Symmetric extends Family {
  private static final int MAX_FACTOR = 10_000_000;
  private static final Parameter<Integer> RIGID_LEVELS =
      Parameter.integer("height", "the binary levels without symmetry", 6, 0, MAX_HEIGHT);
  private static final Parameter<Long> ORDER =
      Parameter.seed("order", "the order of the group, from 1: the leaves of each colour", 12);
  private static final Parameter<String> PLACE =
      Parameter.choice("place", "where the symmetric levels are", "spread", "top", "bottom");

  /** For the service loader. */
  public Symmetric() {
    super(
        "symmetric",
        "A tree with an automorphism group of a chosen order.",
        RIGID_LEVELS,
        ORDER,
        PLACE);
  }

  @Override
  public Tree generate(Arguments arguments) {
    int height = arguments.get(RIGID_LEVELS);
    List<Integer> factors = primeFactors(arguments.get(ORDER));
    List<Layer> layers = new ArrayList<>(Collections.nCopies(height, new Layer(2, false)));
    for (int placed = 0; placed < factors.size(); placed++) {
      int rigidAbove =
          switch (arguments.get(PLACE)) {
            case "top" -> 0;
            case "bottom" -> height;
            default -> (placed + 1) * height / (factors.size() + 1);
          };
      layers.add(rigidAbove + placed, new Layer(factors.get(placed), true));
    }
    return tree(new Layers(layers), arguments);
  }

  private static List<Integer> primeFactors(long order) {
    checkArgument(order >= 1, "order must be at least 1, not %s", order);
    List<Integer> factors = new ArrayList<>();
    long rest = order;
    for (int factor = 2; rest > 1; factor++) {
      checkArgument(
          factor <= MAX_FACTOR, "order %s has a prime factor above %s", order, MAX_FACTOR);
      for (; rest % factor == 0; rest /= factor) {
        factors.add(factor);
      }
    }
    return factors;
  }
}
