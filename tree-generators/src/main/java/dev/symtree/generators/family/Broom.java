package dev.symtree.generators.family;

import com.google.auto.service.AutoService;
import dev.symtree.core.Arguments;
import dev.symtree.core.Parameter;
import dev.symtree.core.Tree;
import dev.symtree.core.TreeGenerator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * M_h with a star in place of each leaf. A search that balances the two trees level by level has
 * spent half of the binary levels on each when it meets the stars, and one tree must take them
 * whole. That costs n^(3/4), where a split just above the stars costs √n.
 */
@AutoService(TreeGenerator.class)
public final class Broom extends Family {
  private static final Parameter<Integer> BINARY_LEVELS =
      Parameter.integer("height", "the binary levels; each star has 2^height leaves", 4, 1, 24);

  /** For the service loader. */
  public Broom() {
    super("broom", "M_h with a wide star at each end: hard for interleaved.", BINARY_LEVELS);
  }

  @Override
  public Tree generate(Arguments arguments) {
    int height = arguments.get(BINARY_LEVELS);
    List<Layers.Layer> layers =
        new ArrayList<>(Collections.nCopies(height, new Layers.Layer(2, false)));
    layers.add(new Layers.Layer(1 << height, false));
    return tree(new Layers(layers), arguments);
  }
}
