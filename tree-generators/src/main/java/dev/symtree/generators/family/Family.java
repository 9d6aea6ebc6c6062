package dev.symtree.generators.family;

import com.google.common.collect.ImmutableList;
import dev.symtree.core.Arguments;
import dev.symtree.core.Parameter;
import dev.symtree.core.Tree;
import dev.symtree.core.TreeGenerator;
import java.util.List;

/**
 * What all families share: the parameters {@code colors} and {@code shuffle}, and their meaning.
 */
abstract class Family implements TreeGenerator {
  static final int MAX_HEIGHT = 60;
  static final Parameter<Integer> HEIGHT =
      Parameter.integer("height", "the depth of the deepest leaf", 10, 0, MAX_HEIGHT);
  static final Parameter<Long> COLORS =
      Parameter.seed("colors", "the palette: equal ones are isomorphic, others share no colour", 1);
  static final Parameter<Long> SHUFFLE =
      Parameter.seed("shuffle", "seeds the child order; 0 keeps the order of construction", 0);

  private final String name;
  private final String description;
  private final List<Parameter<?>> shapeParameters;

  Family(String name, String description, Parameter<?>... shapeParameters) {
    this.name = name;
    this.description = description;
    this.shapeParameters = List.of(shapeParameters);
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String description() {
    return description;
  }

  @Override
  public final List<Parameter<?>> parameters() {
    return ImmutableList.<Parameter<?>>builder()
        .addAll(shapeParameters)
        .add(COLORS, SHUFFLE)
        .build();
  }

  /** Colours that only trees of this family with these arguments have, whatever their shuffle. */
  final Palette palette(Arguments arguments, int leafBits) {
    StringBuilder shape = new StringBuilder(name);
    for (Parameter<?> parameter : shapeParameters) {
      shape.append(',').append(arguments.get(parameter));
    }
    return new Palette(shape.toString(), arguments.get(COLORS), leafBits);
  }

  final Tree tree(Shape shape, Arguments arguments) {
    return new ShapedTree(shape, palette(arguments, shape.leafBits()), arguments.get(SHUFFLE));
  }

  /** In a family of pairs, an odd palette gives the first tree and an even one the second. */
  static boolean isSecondOfPair(Arguments arguments) {
    return arguments.get(COLORS) % 2 == 0;
  }
}
