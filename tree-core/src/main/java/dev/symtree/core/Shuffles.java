package dev.symtree.core;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Isomorphic copies of any tree, with the children in another order. A generator therefore needs no
 * parameter {@code shuffle} of its own.
 */
public final class Shuffles {
  /** The setting that seeds the order. 0 keeps the order of construction. */
  public static final Parameter<Long> PARAMETER =
      Parameter.seed("shuffle", "seeds the order; 0 keeps that of the construction", 0);

  private Shuffles() {}

  /**
   * A lazy copy of a tree, in which each node has its children in a random order. Leaving a node
   * for a child takes time linear in its degree.
   *
   * <p>Compare it with another copy, such as that of seed 0, and not with the tree itself, whose
   * {@link Cursor#hasSameColorAs} would not know the copy's cursors.
   */
  public static Tree of(Tree tree, long seed) {
    return new ShuffledTree(tree, seed);
  }

  /** As {@link Trees#generate}, but every generator takes {@code shuffle}. */
  public static Tree generate(String spec, Plugins plugins) {
    Spec parsed = Spec.parse(spec);
    TreeGenerator generator = plugins.find(TreeGenerator.class, parsed.name());
    Tree tree = generator.generate(argumentsFor(parsed, generator));
    return shufflesItself(generator) ? tree : of(tree, seedLeftBy(parsed, generator));
  }

  /**
   * As {@link Spec#argumentsFor}, but without a {@code shuffle} that the plugin does not declare.
   */
  public static Arguments argumentsFor(Spec spec, Plugin plugin) {
    Map<String, String> own = new LinkedHashMap<>(spec.settings());
    if (!shufflesItself(plugin)) {
      own.remove(PARAMETER.name());
    }
    return new Arguments(plugin, own);
  }

  /** The spec's {@code shuffle} if the plugin does not declare one, and otherwise 0. */
  public static long seedLeftBy(Spec spec, Plugin plugin) {
    String seed = spec.settings().get(PARAMETER.name());
    return seed == null || shufflesItself(plugin) ? 0 : PARAMETER.parse(seed);
  }

  private static boolean shufflesItself(Plugin plugin) {
    for (Parameter<?> parameter : plugin.parameters()) {
      if (parameter.name().equals(PARAMETER.name())) {
        return true;
      }
    }
    return false;
  }
}
