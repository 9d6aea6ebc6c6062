package dev.symtree.core;

/**
 * Runs strategies on trees, one call for each job. Safe from many threads at once.
 *
 * <p>A spent budget, a full heap or an interrupt gives a result with a {@link Limit}. An unknown
 * strategy or a bad setting throws {@link IllegalArgumentException}, and a strategy that breaks its
 * contract throws {@link PluginException}.
 */
public final class Trees {
  private Trees() {}

  /** Looks for two leaves of one colour, one in each tree. */
  public static TreeIsomorphism isomorphism(Tree first, Tree second, SearchOptions options) {
    try (Search search = Search.open(options)) {
      return search.isomorphism(first, second, options.error());
    }
  }

  /** Finds the automorphism group. */
  public static TreeAutomorphisms automorphisms(Tree tree, SearchOptions options) {
    try (Search search = Search.open(options)) {
      return search.automorphisms(tree, options.error());
    }
  }

  /** Stops at the first automorphism other than the identity: the asymmetry problem. */
  public static TreeAutomorphisms anyAutomorphism(Tree tree, SearchOptions options) {
    try (Search search = Search.open(options)) {
      return search.anyAutomorphism(tree, options.error());
    }
  }

  /** Picks a leaf whose colour is the same for all isomorphic trees. */
  public static TreeCanonization canonize(Tree tree, SearchOptions options) {
    try (Search search = Search.open(options)) {
      return search.canonize(tree);
    }
  }

  /**
   * The tree that a spec such as {@code rigid-binary:height=20} names.
   *
   * @throws IllegalArgumentException if the name, a key or a value is wrong
   */
  public static Tree generate(String spec, Plugins plugins) {
    Spec parsed = Spec.parse(spec);
    TreeGenerator generator = plugins.find(TreeGenerator.class, parsed.name());
    return generator.generate(parsed.argumentsFor(generator));
  }
}
